// Plotly is loaded as a classic script from its Python wheel, which ships no types.
type PlotlyGraph = HTMLElement & {
  on(event: string, listener: (event: any) => void): void;
  data: any[];
  layout: any;
  _fullLayout: any;
};

declare const Plotly: {
  react(graph: HTMLElement, data: object[], layout: object, config?: object): Promise<PlotlyGraph>;
  animate(graph: HTMLElement, frame: object, options: object): Promise<void>;
  restyle(graph: HTMLElement, change: object, traces?: number[]): Promise<PlotlyGraph>;
  relayout(graph: HTMLElement, change: object): Promise<PlotlyGraph>;
  purge(graph: HTMLElement): void;
  Plots: { resize(graph: HTMLElement): Promise<void> };
};

interface Window {
  tourlab?: { loads: Map<string, Promise<unknown>>; mounted: WeakMap<HTMLElement, any> };
}
