package dev.traindesign.bound.internal.certificate;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Moves;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.Trip;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.MinHeap;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import dev.traindesign.network.internal.IntList;
import java.util.Arrays;

/**
 * Finds a block's cheapest trip under the reduced costs, exactly, by A* search. A state is the block on the ground at a
 * station, or aboard at the head of a lane.
 */
final class TripPricing {
    /** In place of a move: the block set out, or boarded from the ground. */
    private static final int GROUND = -1;

    private final Network network;
    private final CrewPaths crews;
    private final Prices prices;
    private final Moves moves;
    private final FixedPoint fixedPoint;
    private final WorkMeter work;
    private final int lanes;
    private final long[] carTravel;
    /** What one car pays from a station to the destination, at least. */
    private final RemainingTravel perCar;
    /** The same for the first car, which also bears what every block pays for its moves. */
    private RemainingTravel firstCar;

    private final MinHeap queue = new MinHeap();
    private final long[] cost;
    private final int[] previous;
    private final int[] via;
    private final long[] seenIn;
    private final IntList path = new IntList();
    /** Each block's cheapest trip at the last search, and what that costs when no move is charged. */
    private final Trip[] lastTrip;

    private final long[] lastPrice;
    private long search;
    private int block;
    private long cars;
    private long mostPerCar;
    /** What the cheapest trip known costs. Only cheaper ones are sought. */
    private long cutoff;

    TripPricing(Relaxation relaxation, FixedPoint fixedPoint, WorkMeter work) {
        network = relaxation.network();
        crews = relaxation.crews();
        prices = relaxation.prices();
        moves = relaxation.moves();
        this.fixedPoint = fixedPoint;
        this.work = work;
        lanes = moves.laneCount();
        carTravel = new long[network.arcCount()];
        Arrays.setAll(carTravel, arc -> fixedPoint.ofPrice(prices.carTravel(arc)));
        perCar = new RemainingTravel(network, crews, carTravel, work);
        firstCar = perCar;
        cost = new long[lanes + network.stationCount()];
        previous = new int[cost.length];
        via = new int[cost.length];
        seenIn = new long[cost.length];
        lastTrip = new Trip[network.blockCount()];
        Arrays.setAll(lastTrip, this::miss);
        lastPrice = new long[lastTrip.length];
        Arrays.fill(lastPrice, FixedPoint.CEILING);
    }

    /** Call once for each set of reduced costs, before the blocks. */
    void prepare(ReducedCosts costs) {
        long[] entering = new long[lanes];
        Arrays.setAll(entering, lane -> costs.least(moves.depart(lane)));
        for (int turn = 0; turn < moves.turnCount(); turn++) {
            entering[moves.passTo(turn)] = Math.min(entering[moves.passTo(turn)], costs.least(moves.pass(turn)));
        }
        long[] arcCost = new long[carTravel.length];
        Arrays.setAll(
                arcCost,
                arc -> carTravel[arc]
                        + Arrays.stream(moves.lanesOn(arc))
                                .mapToLong(lane -> entering[lane] + costs.least(moves.run(lane)))
                                .min()
                                .orElse(0));
        firstCar = new RemainingTravel(network, crews, arcCost, work);
    }

    /** The least that the block can pay. Blocks with one destination are best asked for together. */
    long cheapest(int block, ReducedCosts costs) {
        this.block = block;
        cars = network.cars(block);
        long missed = Math.addExact(fixedPoint.ofPrice(prices.missed(block)), costs.of(moves.miss()));
        cutoff = Math.min(missed, lastPrice[block] + charges(lastTrip[block], costs));
        mostPerCar = cars == 0 ? Long.MAX_VALUE : cutoff / cars;
        perCar.aim(network.origin(block), network.destination(block));
        firstCar.aim(network.origin(block), network.destination(block));
        search++;
        queue.clear();
        reach(lanes + network.origin(block), 0, -1, GROUND);
        while (!queue.isEmpty()) {
            long estimate = queue.leastKey();
            int state = queue.removeLeast();
            if (state == goal()) {
                lastTrip[block] = tripFound();
                lastPrice[block] = cost[state] - charges(lastTrip[block], costs);
                return cost[state];
            }
            if (estimate == cost[state] + remaining(station(state))) {
                work.spend(150);
                if (state < lanes) {
                    leave(state, costs);
                } else {
                    board(state, costs);
                }
            }
        }
        if (cutoff == missed) {
            lastTrip[block] = miss(block);
            lastPrice[block] = FixedPoint.CEILING;
        }
        return cutoff;
    }

    private static long charges(Trip trip, ReducedCosts costs) {
        long sum = 0;
        for (int move : trip.moves) {
            sum = Math.min(sum + costs.of(move), 4 * FixedPoint.CEILING);
        }
        return sum;
    }

    private void board(int state, ReducedCosts costs) {
        int station = state - lanes;
        long swap = 0;
        if (station != network.origin(block)) {
            if (cars > network.maxSwappedCars(station)) {
                return;
            }
            swap = fixedPoint.ofPrice(prices.swap(station, network.cars(block))) + costs.of(moves.swap(station));
        }
        long boarded = cost[state] + swap + costs.of(moves.ride());
        for (int arc : network.arcsFrom(station)) {
            if (isWorthRunning(arc, boarded)) {
                for (int lane : moves.lanesOn(arc)) {
                    if (moves.mayDepart(lane)) {
                        run(lane, boarded + costs.of(moves.depart(lane)), state, GROUND, costs);
                    }
                }
            }
        }
    }

    private void leave(int lane, ReducedCosts costs) {
        long arrived = cost[lane] + costs.of(moves.arrive(lane));
        int ground = lanes + station(lane);
        if (moves.mayArrive(lane) && (network.maxSwaps(block) > 0 || ground == goal())) {
            reach(ground, arrived, lane, GROUND);
        }
        boolean mayStay = moves.mayStay(lane);
        for (int turn = moves.firstTurn(lane); turn < moves.firstTurn(lane + 1); turn++) {
            if (isWorthRunning(moves.arc(moves.passTo(turn)), cost[lane])) {
                long passing = cost[lane] + costs.of(moves.pass(turn));
                run(moves.passTo(turn), passing, lane, moves.pass(turn), costs);
                int next = moves.stayTo(turn);
                if (mayStay && (arrived < passing || next != moves.passTo(turn))) {
                    long staying = arrived + costs.of(moves.stay(turn)) + costs.of(moves.depart(next));
                    run(next, staying, lane, moves.stay(turn), costs);
                }
            }
        }
    }

    private boolean isWorthRunning(int arc, long soFar) {
        return carTravel[arc] <= mostPerCar
                && soFar + cars * carTravel[arc] + remaining(network.head(arc)) < cutoff
                && network.fits(block, arc);
    }

    private void run(int lane, long soFar, int from, int move, ReducedCosts costs) {
        long travelled = soFar + cars * carTravel[moves.arc(lane)];
        if (seenIn[lane] != search || travelled < cost[lane]) {
            reach(lane, travelled + costs.of(moves.run(lane)), from, move);
        }
    }

    /** Nothing as dear as the cutoff is kept, so no sum here comes near overflow. */
    private void reach(int state, long soFar, int from, int move) {
        if (seenIn[state] == search && cost[state] <= soFar) {
            return;
        }
        long estimate = soFar + remaining(station(state));
        if (estimate >= cutoff) {
            return;
        }
        seenIn[state] = search;
        cost[state] = soFar;
        previous[state] = from;
        via[state] = move;
        queue.add(estimate, state);
    }

    private long remaining(int station) {
        long travel = perCar.atLeast(station);
        if (travel > mostPerCar) {
            return 4 * FixedPoint.CEILING;
        }
        return cars == 0 ? 0 : firstCar.atLeast(station) + (cars - 1) * travel;
    }

    private int station(int state) {
        return state < lanes ? network.head(moves.arc(state)) : state - lanes;
    }

    private int goal() {
        return lanes + network.destination(block);
    }

    /** The cheapest trip of the last search. */
    Trip trip() {
        return lastTrip[block].unused();
    }

    private Trip tripFound() {
        path.clear();
        double price = 0;
        for (int state = goal(); previous[state] >= 0; state = previous[state]) {
            int from = previous[state];
            if (state >= lanes) {
                path.add(moves.arrive(from));
                if (state != goal()) {
                    path.add(moves.swap(station(state)));
                    price += (double) prices.swap(station(state), network.cars(block));
                }
                continue;
            }
            path.add(moves.run(state));
            price += (double) cars * (double) prices.carTravel(moves.arc(state));
            if (via[state] == GROUND) {
                path.add(moves.depart(state));
                path.add(moves.ride());
            } else if (moves.isPass(via[state])) {
                path.add(via[state]);
            } else {
                path.add(moves.depart(state));
                path.add(via[state]);
                path.add(moves.arrive(from));
            }
        }
        return new Trip(path.toArray(), price);
    }

    private Trip miss(int missedBlock) {
        return new Trip(new int[] {moves.miss()}, (double) prices.missed(missedBlock));
    }
}
