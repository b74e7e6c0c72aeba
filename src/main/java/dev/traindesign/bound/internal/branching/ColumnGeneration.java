package dev.traindesign.bound.internal.branching;

import dev.traindesign.bound.internal.certificate.Certificate;
import dev.traindesign.bound.internal.certificate.FixedPoint;
import dev.traindesign.bound.internal.cuts.CapacityRows;
import dev.traindesign.bound.internal.cuts.PackingRows;
import dev.traindesign.bound.internal.cuts.RoundingCuts;
import dev.traindesign.bound.internal.lp.DualRepair;
import dev.traindesign.bound.internal.lp.LinearProgram;
import dev.traindesign.bound.internal.lp.PrimalDual;
import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.BlockTerms;
import dev.traindesign.bound.internal.relaxation.Flows;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.RestrictedMaster;
import dev.traindesign.bound.internal.relaxation.Row;
import dev.traindesign.bound.internal.relaxation.Trip;
import dev.traindesign.bound.internal.relaxation.WorkingSet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Raises the Lagrangian bound in rounds: improve the multipliers, prove what they give, add what is missing. */
public final class ColumnGeneration {
    /**
     * Amounts are in the scale of the prices.
     *
     * @param bound proven for the plans that obey the round's extra rows
     * @param value that bound before it was rounded up to a possible cost
     * @param estimate the cost of the fractional solution, which the value nears as the rounds converge
     * @param rowsAdded how many rows and cuts the solution broke
     */
    public record Round(long bound, double value, double estimate, int rowsAdded, Flows flows) {}

    private static final GenerationTuning TUNING = GenerationTuning.DEFAULT;

    private final Relaxation relaxation;
    private final WorkMeter work;
    private final FixedPoint fixedPoint;
    private final WorkingSet set;
    private final CapacityRows capacityRows;
    private final PackingRows packingRows;
    private final RoundingCuts cuts;
    private final Certificate certificate;
    private final double typicalPrice;
    private final double largestWeight;
    private final boolean fits;
    private double weight;
    private int rounds;

    public ColumnGeneration(Relaxation relaxation, BigDecimal quickBound, long maxTerms, WorkMeter work) {
        this.relaxation = relaxation;
        this.work = work;
        fixedPoint = new FixedPoint(relaxation, quickBound);
        set = new WorkingSet(relaxation, maxTerms);
        capacityRows = new CapacityRows(relaxation, set, work);
        packingRows = new PackingRows(relaxation, set, work);
        cuts = new RoundingCuts(relaxation, set, work);
        certificate = new Certificate(relaxation, fixedPoint, work, set::add);
        fits = !set.isFull();
        typicalPrice = relaxation.typicalPrice();
        largestWeight = 10 * typicalPrice
                + (double) IntStream.range(0, relaxation.network().blockCount())
                        .mapToLong(relaxation.prices()::missed)
                        .max()
                        .orElse(0);
        weight = typicalPrice * TUNING.firstWeight();
        capacityRows.seed(new Flows(relaxation, set, work));
    }

    /** Whether there was room for a first trip for every block. No round may run otherwise. */
    public boolean fits() {
        return fits;
    }

    long terms() {
        return set.terms();
    }

    /** The rows in use, all of which hold for every plan. */
    public List<Row> rows() {
        return set.rows();
    }

    /** Readies the step sizes for a new set of extra rows. */
    void turnToOtherRows() {
        weight = Math.min(weight, typicalPrice);
    }

    /** The extra rows hold for this round only. */
    public Round round(List<Row> extraRows, int steps, boolean lookForCuts) {
        rounds++;
        List<Row> rows = new ArrayList<>(set.rows());
        rows.addAll(extraRows);
        BlockTerms terms = new BlockTerms(relaxation, rows, work);
        RestrictedMaster master = new RestrictedMaster(relaxation, set, rows, terms, work);
        master.capLimitMultipliers(Math.scalb(TUNING.firstCap() * typicalPrice, rounds));
        double margin = TUNING.idleMargin() * typicalPrice;
        PrimalDual method = new PrimalDual(master.program(), weight, margin, work);
        method.run(steps);
        weight *= StrictMath.pow(Math.max(0.1, Math.min(10, method.imbalance())), TUNING.weightDamping());
        weight = Math.max(TUNING.leastWeight() * typicalPrice, Math.min(largestWeight, weight));
        master.store(margin);
        set.dropIdle(master.program().columns.size(), TUNING.idleRounds());

        smooth(rows, extraRows.isEmpty() ? TUNING.smoothing() : 0, master.program(), method.rowSteps());
        long proven = certificate.prove(rows, terms, this::offer);
        Flows flows = new Flows(relaxation, set, work);
        int added = capacityRows.addBroken(flows);
        if (rounds > TUNING.roundsOnLoads()) {
            added += capacityRows.addBrokenForBlocks(flows);
        }
        if (lookForCuts) {
            added += packingRows.addBroken(flows) + cuts.addBroken(flows);
        }
        return new Round(fixedPoint.bound(proven), fixedPoint.approximately(proven), master.cost(), added, flows);
    }

    /** Multipliers swing from round to round, so an average proves more, once it leaves no count a negative price. */
    private void smooth(List<Row> rows, double kept, LinearProgram program, double[] mobility) {
        double[] average = rows.stream()
                .mapToDouble(row -> row.multiplier + kept * (row.smoothed - row.multiplier))
                .toArray();
        DualRepair.apply(
                program, average, mobility, TUNING.repairTolerance() * typicalPrice, TUNING.repairSweeps(), work);
        for (int row = 0; row < average.length; row++) {
            rows.get(row).smoothed = average[row];
        }
    }

    private void offer(int block, Trip trip) {
        if (set.add(block, trip)) {
            capacityRows.anticipate(trip);
        }
    }
}
