// Names on the map, and the marks on the cities that took part in the latest link.

import { plain } from "../shared/dom.js";
import { marks } from "./ink.js";
import { choiceAt } from "./moment.js";
import { label } from "./words.js";

/** @import {Look} from "./picture.js" */
/** @import {Cities, Moment} from "./trace.js" */

/** Outlines in pixels round a city. The legend draws the same ones. */
export const ROLES = {
  Chooser: { bold: true, outline: ring(12) },
  Chosen: { bold: true, outline: [[-10, -10, 10, -10, 10, 10, -10, 10, -10, -10]] },
  "Runner-up": { bold: false, outline: [[0, -11, 11, 0, 0, 11, -11, 0, 0, -11]] },
  Barred: {
    bold: false,
    outline: [
      [-9, -9, 9, 9],
      [-9, 9, 9, -9],
    ],
  },
};
const ALREADY_LINKED = 2;

/** @param {number} radius */
function ring(radius) {
  const angles = Array.from({ length: 25 }, (_, i) => (i * Math.PI) / 12);
  return [angles.flatMap((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)])];
}

/** @type {(outline: number[][], scale: number) => string} */
export function outlinePath(outline, scale) {
  /** @type {(value: number, i: number) => string} */
  const part = (value, i) => `${i % 2 ? "," : i ? "L" : "M"}${(value * scale).toFixed(1)}`;
  return outline.map((stroke) => stroke.map(part).join("")).join("");
}

/**
 * @param {Moment} moment
 * @param {Look} look
 */
export function highlights(moment, look) {
  const choice = look.latest && look.asking === null ? choiceAt(moment) : null;
  /** @type {[keyof typeof ROLES, number][]} */
  const cast = look.asking === null ? [] : [["Chooser", look.asking]];
  if (choice) {
    for (const { city, bar } of choice.barred) {
      if (bar !== ALREADY_LINKED) cast.push(["Barred", city]);
    }
    for (const { city } of choice.candidates.slice(1)) cast.push(["Runner-up", city]);
    cast.push(["Chosen", choice.chosen], ["Chooser", choice.chooser]);
  }
  const { cities } = moment.trace;
  const shapes = cast.map(([role, city]) => {
    const { bold, outline } = ROLES[role];
    const size = (cities.count > 30 ? 13 : 14) * (bold ? 1.2 : 1) * look.scale;
    return {
      name: role,
      type: "path",
      path: outlinePath(outline, look.scale),
      xsizemode: "pixel",
      ysizemode: "pixel",
      xanchor: cities.x[city],
      yanchor: cities.y[city],
      line: { color: look.theme.text, width: (bold ? 2.5 : 1.3) * look.scale },
      label: {
        text: tag(cities, city),
        textposition: "top center",
        yanchor: "bottom",
        padding: 1,
        font: { size, weight: bold ? 700 : 400 },
      },
    };
  });
  return { shapes, called: cast.map(([, city]) => city) };
}

/**
 * The names of all cities but those that `highlights` has called out.
 * @type {(cities: Cities, called: number[], look: Look) => object}
 */
export function nameTrace(cities, called, look) {
  const rest = [...cities.x.keys()].filter((city) => !called.includes(city));
  return {
    ...marks(cities, "Names", rest),
    mode: "markers+text",
    // The unseen marker keeps each name clear of its dot.
    marker: { size: 12 * look.scale, opacity: 0 },
    text: rest.map((city) => tag(cities, city)),
    textposition: "top center",
    textfont: { size: (cities.count > 30 ? 11 : 14) * look.scale },
  };
}

/** @type {(cities: Cities, city: number) => string} */
function tag(cities, city) {
  const name = label(cities, city);
  return plain(name.length > 24 ? `${name.slice(0, 23)}…` : name);
}
