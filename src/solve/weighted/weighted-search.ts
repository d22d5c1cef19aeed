// The steps of the search for a budget, a share or site costs: a run of annealing from nothing, children by grafts and
// by short runs in windows, and an engine's pick from the sites of several layouts.

import { type Disc, distance } from "../../geometry/plane.js";
import { pick, type Random } from "../../io/random.js";
import { columnUnder } from "../../model/columns.js";
import { type Searched, searchedFreely, searchedOnSites } from "../../model/discs/sampled-instances.js";
import { instanceOf } from "../../model/instance.js";
import { areaLeftBy } from "../../model/objective.js";
import { withDiscs, withSites } from "../../model/parts.js";
import { type Spot, spotsAt } from "../../model/spots.js";
import { coversRegion, type Placed, type Problem } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { mayLeave } from "../../spec/weights.js";
import type { Engine } from "../engines/engine.js";
import { areaDescent } from "../free/most-area.js";
import { type Aim, aimOf } from "./aim.js";
import { Annealer, type Ends, type Found } from "./annealer.js";
import { branch } from "./branching.js";
import { freePlaces, type Place, type Places, placesOnSites } from "./places.js";
import { Population } from "./population.js";

const SETTINGS = {
  /** The first temperature of a run from nothing, and the least and the most in windows. */
  heat: { fresh: 0.03, least: 0.012, most: 0.04 },
  /** A window has this many circles, each with so many moves. A second one, with this share of them, can give or take a circle. */
  window: { least: 6, most: 20, moves: 600, second: 0.3 },
  /** The share of children that are grafts, not runs in windows. A cool run with so many moves for each circle mends the seam. */
  grafts: { share: 0.75, moves: 60, heat: 0.009 },
  /** The engine is given no model with more. */
  mostNonzeros: 300_000,
};

/** A layout that the search has ended with. */
export interface Result {
  readonly circles: readonly Placed[];
  /** With the weight that no layout covers. */
  readonly left: number;
  readonly cost: number;
  readonly enough: boolean;
}

export class WeightedSearch {
  readonly aim: Aim;
  private readonly searched: Searched;
  /** Runs from nothing are quickest on sites. The others are `own`: free, if centres are. */
  private readonly first: Annealer;
  private readonly own: Annealer;
  private readonly free: boolean;
  private readonly descend: ReturnType<typeof areaDescent> | undefined;

  constructor(
    problem: Problem,
    offGrid: boolean,
    private readonly random: Random,
    private readonly running: () => boolean,
    private readonly onResult: (result: Result) => void,
  ) {
    const free = offGrid && !problem.candidates;
    const ground = free ? trueToGround(problem) : problem;
    const among =
      free && !coversRegion(problem) ? freePlaces(instanceOf(ground, "full-radii"), random) : undefined;
    const stands = ({ x, y }: Spot): boolean => {
      const place = among?.at({ x, y, kind: ground.kinds.length - 1 });
      return place?.x === x && place.y === y;
    };
    this.free = free;
    this.searched = free ? searchedFreely(ground, stands) : searchedOnSites(problem, offGrid);
    const { instance, sampled } = this.searched;
    this.aim = aimOf(instance, free);
    const annealer = (places: Places, freely: boolean): Annealer => {
      const made = new Annealer(instance, this.aim, places, freely, random);
      // That the samples are covered does not show that the region is.
      if (sampled && this.aim.budget < Infinity) made.enough = -1;
      return made;
    };
    this.first = annealer(placesOnSites(instance, random), false);
    this.own = free ? annealer(among ?? freePlaces(instance, random), true) : this.first;
    if (free && sampled) this.descend = areaDescent(ground, running);
  }

  /** Only layouts that cost less are of interest from now on. */
  aimBelow(cost: number): void {
    for (const annealer of [this.first, this.own]) annealer.aimBelow(cost);
  }

  /** Gives its last layout. */
  fresh(moves: number, seconds: number): Found {
    const { first, own } = this;
    const run = { moves, seconds, heat: SETTINGS.heat.fresh };
    const ends = [first.run(run)];
    // An area has its descent, but among points only annealing moves centres off the sites.
    if (this.free && !this.descend) {
      const from = this.placesOf((ends[0].closest ?? ends[0].reached)?.circles ?? []);
      ends.push(own.run({ ...run, moves: moves / 2, from, heat: this.someHeat() }));
    }
    const found = ends.flatMap(({ reached, closest }) => [reached ?? [], closest ?? []].flat());
    return this.measured(found.map(({ circles }) => this.report(circles)).at(-1) ?? []);
  }

  private measured(circles: readonly Placed[]): Found {
    return this.own.pruned(this.placesOf(circles));
  }

  /** A layout over the ceiling gives way to any under it. Among such, being a share too dear counts as losing that share. */
  population(): Population {
    const { own, aim } = this;
    const radius = Math.min(...this.searched.instance.problem.kinds.map(({ radius }) => radius));
    return new Population(radius, ({ left, cost }) =>
      cost > own.ceiling ? left + aim.total * (2 - own.ceiling / cost) : left,
    );
  }

  /** Offers it a layout from elsewhere, brought under the ceiling. */
  introduce(population: Population, circles: readonly Placed[], seconds: number): void {
    if (circles.length === 0) return;
    const found = this.measured(circles);
    population.offer(found, 0);
    if (found.cost > this.own.ceiling) this.offer(population, this.settled(found.circles, seconds), 0);
  }

  /** Offers it children for about this long, or until one covers enough. */
  breed(population: Population, seconds: number, apart: number): void {
    const { own, random } = this;
    const end = Date.now() + 1000 * seconds;
    let ends: Ends;
    do {
      const [parent, donor] = [population.any(random).circles, population.any(random).circles];
      const mixed =
        parent !== donor && random() < SETTINGS.grafts.share ? own.grafted(parent, donor) : undefined;
      ends = mixed ? this.settled(mixed, seconds) : this.mutated(parent, seconds);
      this.offer(population, ends, apart);
    } while (!ends.reached && Date.now() < end && this.running());
  }

  private offer(population: Population, { reached, closest }: Ends, apart: number): void {
    if (reached) this.report(reached.circles);
    const child = closest ?? reached;
    if (child) population.offer(child, apart);
  }

  private settled(from: readonly Place[], seconds: number): Ends {
    const { moves, heat } = SETTINGS.grafts;
    return this.own.run({ moves: moves * (from.length + 2), seconds, heat, from });
  }

  private mutated(from: readonly Place[], seconds: number): Ends {
    const { least, most, moves, second } = SETTINGS.window;
    const size = least + Math.floor((most - least + 1) * this.random());
    const windows =
      from.length > 0 ? [size, second * size].map((count) => this.windowIn(from, count)) : undefined;
    return this.own.run({ moves: moves * size, seconds, heat: this.someHeat(), from, windows });
  }

  private someHeat(): number {
    const { least, most } = SETTINGS.heat;
    return least * (most / least) ** this.random();
  }

  private windowIn(circles: readonly Place[], count: number): Disc {
    const { x, y } = pick(circles, this.random);
    const apart = Float64Array.from(circles, (circle) => distance(circle, { x, y })).sort();
    const { radius } = this.searched.instance.problem.kinds[0];
    return { x, y, radius: Math.max(2 * radius, apart[Math.min(circles.length - 1, Math.round(count))]) };
  }

  private placesOf(circles: readonly Placed[]): Place[] {
    return circles.flatMap((circle) => this.own.places.at(circle) ?? []);
  }

  /** Tells `onResult` what these circles come to, less those that can be spared, and gives those. */
  report(given: readonly Placed[]): readonly Placed[] {
    const { aim, descend, first, own } = this;
    const { circles, left, cost } = own.pruned(this.placesOf(given));
    const placed = circles.map(({ x, y, kind }) => ({ x, y, kind }));
    if (!this.searched.sampled) {
      this.onResult({ circles: placed, left: aim.lost + left, cost, enough: left <= aim.enough });
      return placed;
    }
    const moved = descend?.(placed) ?? placed;
    const { problem } = this.searched.instance;
    const truly = areaLeftBy(problem, moved);
    const beyond = truly - mayLeave(problem, problem.region?.shape.area ?? 0);
    // The samples were too kind, so more is asked of them from now on.
    if (aim.budget === Infinity && beyond > 0 && left <= own.enough)
      first.enough = own.enough = Math.max(0, left - beyond - aim.tolerance);
    this.onResult({ circles: moved, left: truly, cost, enough: beyond <= 0 });
    return moved;
  }

  /** Has the engine choose among the sites of these layouts, starting from the first. Says whether it came to an end. */
  recombine(engine: Engine, seconds: number, layouts: readonly (readonly Placed[])[]): Promise<boolean> {
    const { instance } = this.searched;
    const { problem } = instance;
    const places = [...new Map(layouts.flat().map(({ x, y }) => [`${x} ${y}`, { x, y, kind: 0 }])).values()];
    const part = this.free
      ? withDiscs(instance, { sites: spotsAt(problem, places).places })
      : withSites(
          instance,
          places.map((place) => columnUnder(instance, place, problem.tolerance)).filter((site) => site >= 0),
        );
    return branch(part, engine, {
      seconds,
      mostNonzeros: SETTINGS.mostNonzeros,
      start: layouts[0],
      onCircles: (circles) => this.report(circles),
    });
  }
}
