// Lines and dots in Plotly's terms.
//
// A scatter trace costs one SVG element for each dot and each unbroken line, which is too slow to
// redraw on large maps. There a layer becomes one path shape.

/** @import {Cities} from "./trace.js" */

/**
 * @typedef {{color: string, width: number, dash?: string}} Stroke
 * @typedef {{fill: string, edge: string, size: (city: number) => number}} Dot
 */

export const MOST_TRACED_CITIES = 320;

export class Ink {
  /** @type {object[]} */
  traces = [];
  /** @type {object[]} */
  shapes = [];

  /** @param {Cities} cities */
  constructor(cities) {
    this.cities = cities;
    this.shaped = cities.count > MOST_TRACED_CITIES;
  }

  /**
   * @param {string} name
   * @param {number[]} ends Two cities a link.
   * @param {Stroke} line
   */
  links(name, ends, line, opacity = 1) {
    const { x, y } = this.cities;
    if (this.shaped) {
      const spots = spotsOf(this.cities);
      let path = "";
      for (let i = 0; i < ends.length; i += 2) path += `M${spots[ends[i]]}L${spots[ends[i + 1]]}`;
      this.#shape(name, path, line, opacity);
      return;
    }
    /** @param {ArrayLike<number>} axis */
    const along = (axis) => ends.flatMap((city, i) => (i % 2 ? [axis[city], null] : axis[city]));
    const drawn = { x: along(x), y: along(y), line, opacity };
    this.traces.push({ name, uid: uid(name), mode: "lines", hoverinfo: "skip", ...drawn });
  }

  /**
   * @param {string} name
   * @param {number[]} members
   * @param {Dot} dot
   */
  dots(name, members, { fill, edge, size }) {
    if (!this.shaped) {
      const marker = { color: fill, size: members.map(size), opacity: 1 };
      const line = { color: edge, width: this.cities.count > 120 ? 1 : 1.5 };
      this.traces.push({ ...marks(this.cities, name, members), marker: { ...marker, line } });
      return;
    }
    // A line of no length with round caps is a dot.
    const spots = spotsOf(this.cities);
    for (const [width, group] of Map.groupBy(members, (city) => Math.ceil(size(city)))) {
      const path = group.map((city) => `M${spots[city]}Z`).join("");
      this.#shape(name, path, { color: edge, width: width + 1 }, 1);
      if (fill !== edge && width > 2) this.#shape(name, path, { color: fill, width: width - 1 }, 1);
    }
  }

  /** @type {(name: string, path: string, line: Stroke, opacity: number) => void} */
  #shape(name, path, line, opacity) {
    if (path) this.shapes.push({ name, type: "path", path, line, opacity });
  }
}

/**
 * A marker trace on some cities, yet to be styled.
 * @type {(cities: Cities, name: string, members: number[]) => object}
 */
export function marks({ x, y }, name, members) {
  const at = { x: members.map((city) => x[city]), y: members.map((city) => y[city]) };
  return { name, uid: uid(name), mode: "markers", hoverinfo: "skip", ...at };
}

/** @param {string} name */
const uid = (name) => name.replace(/\W/g, "");

/** @type {WeakMap<Cities, string[]>} */
const knownSpots = new WeakMap();

/** @param {Cities} cities */
function spotsOf(cities) {
  const spots =
    knownSpots.get(cities) ??
    Array.from(cities.x, (x, city) => `${x.toFixed(3)},${cities.y[city].toFixed(3)}`);
  knownSpots.set(cities, spots);
  return spots;
}
