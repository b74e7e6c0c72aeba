package dev.traindesign.bound;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Raises the Lagrangian bound in rounds: improve the multipliers, prove what they give, add what is missing. */
final class Ascent {
    /**
     * Amounts are in the scale of the prices.
     *
     * @param bound proven for the plans that obey the round's extra rows
     * @param value that bound before it was rounded up to a possible cost
     * @param estimate the cost of the fractional solution, which the value nears as the rounds converge
     * @param rowsAdded how many rows and cuts the solution broke
     */
    record Round(long bound, double value, double estimate, int rowsAdded, Flows flows) {}

    // These three are shares of the typical price, so that the scale of an instance's costs does not matter.
    private static final double FIRST_WEIGHT = 0.3;
    private static final double LEAST_WEIGHT = 0.1;
    private static final double IDLE_MARGIN = 0.02;

    private static final double WEIGHT_DAMPING = 0.3;

    private final Relaxation relaxation;
    private final Effort effort;
    private final Money money;
    private final WorkingSet set;
    private final CapacityRows capacityRows;
    private final RoundingCuts cuts;
    private final Certificate certificate;
    private final double typicalPrice;
    private final double largestWeight;
    private final boolean fits;
    private double weight;

    Ascent(Relaxation relaxation, BigDecimal quickBound, long maxTerms, Effort effort) {
        this.relaxation = relaxation;
        this.effort = effort;
        money = new Money(relaxation, quickBound);
        set = new WorkingSet(relaxation, maxTerms);
        capacityRows = new CapacityRows(relaxation, set, effort);
        cuts = new RoundingCuts(relaxation, set, effort);
        certificate = new Certificate(relaxation, money, effort, set::add);
        fits = !set.isFull();
        typicalPrice = relaxation.typicalPrice();
        largestWeight = 10 * typicalPrice
                + (double) IntStream.range(0, relaxation.network.blockCount())
                        .mapToLong(relaxation.prices::missed)
                        .max()
                        .orElse(0);
        weight = typicalPrice * FIRST_WEIGHT;
        capacityRows.addBroken(new Flows(relaxation, set, effort));
    }

    /** Whether there was room for a first trip for every block. No round may run otherwise. */
    boolean fits() {
        return fits;
    }

    /** The rows in use, all of which hold for every plan. */
    List<Row> rows() {
        return set.rows();
    }

    /** Readies the step sizes for a new set of extra rows. */
    void turnToOtherRows() {
        weight = Math.min(weight, typicalPrice);
    }

    /** The extra rows hold for this round only. */
    Round round(List<Row> extraRows, int steps, boolean lookForCuts) {
        List<Row> rows = new ArrayList<>(set.rows());
        rows.addAll(extraRows);
        BlockTerms terms = new BlockTerms(relaxation, rows, effort);
        LinearProgram program = new LinearProgram(relaxation, set, rows, terms, effort);
        PrimalDual method = new PrimalDual(program, weight, effort);
        method.run(steps);
        weight *= Math.pow(Math.max(0.1, Math.min(10, method.imbalance())), WEIGHT_DAMPING);
        weight = Math.max(LEAST_WEIGHT * typicalPrice, Math.min(largestWeight, weight));
        program.store(IDLE_MARGIN * typicalPrice);
        set.dropIdle(program.columns.size());

        long proven = certificate.prove(rows, terms, this::offer);
        Flows flows = new Flows(relaxation, set, effort);
        int added = capacityRows.addBroken(flows) + (lookForCuts ? cuts.addBroken(flows) : 0);
        return new Round(money.bound(proven), money.approximately(proven), program.cost(), added, flows);
    }

    private void offer(int block, Trip trip) {
        if (set.add(block, trip)) {
            capacityRows.anticipate(block, trip);
        }
    }
}
