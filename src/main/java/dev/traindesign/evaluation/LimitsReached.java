package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.audit.Counts;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Solution.LimitReached;
import dev.traindesign.model.Solution.LinkUse;
import dev.traindesign.model.Solution.TrainDetail;
import dev.traindesign.model.Solution.YardUse;
import dev.traindesign.model.Train;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the limits that leave a plan no more room. What the instance closes outright is not news, and is left out. */
final class LimitsReached {
    private final List<LimitReached> reached = new ArrayList<>();

    private LimitsReached() {}

    static List<LimitReached> of(
            Instance instance, List<YardUse> yards, List<LinkUse> links, Collection<TrainDetail> trains) {
        LimitsReached limits = new LimitsReached();
        int fewestCars = instance.blocks().stream().mapToInt(Block::cars).min().orElse(1);
        yards.forEach(yard -> limits.add(yard, fewestCars));
        links.stream().filter(LinkUse::atLimit).forEach(link -> limits.add(link));
        BigDecimal shortestLink = instance.links().stream()
                .map(Link::miles)
                .min(BigDecimal::compareTo)
                .orElse(BigDecimal.ZERO);
        trains.forEach(train -> limits.add(train, instance.limits(), shortestLink));
        return limits.reached;
    }

    private void add(YardUse yard, int fewestCars) {
        List<String> at = List.of(yard.station());
        addIfFull(
                "maxTrainsWorked",
                at,
                yard.trainsWorked(),
                1,
                yard.maxTrainsWorked(),
                yard.station() + " works " + Counts.of(yard.trainsWorked(), "train"));
        addIfFull(
                "maxSwappedCars",
                at,
                yard.swappedCars(),
                fewestCars,
                yard.maxSwappedCars(),
                yard.station() + " swaps " + Counts.of(yard.swappedCars(), "car"));
    }

    private void add(LinkUse link) {
        addIfFull(
                "maxTrains",
                List.of(link.from(), link.to()),
                link.maxTrains(),
                1,
                link.maxTrains(),
                "The link between " + link.from() + " and " + link.to() + " takes "
                        + Counts.of(link.maxTrains(), "train"));
    }

    private void add(TrainDetail detail, Limits limits, BigDecimal shortestLink) {
        Train train = detail.train();
        List<String> at = List.of(train.id());
        addIfFull(
                "reversalsPerTrain",
                at,
                train.reversals(),
                1,
                limits.reversalsPerTrain(),
                "Train " + train.id() + " has " + Counts.of(train.reversals(), "reversal"));
        addIfFull(
                "milesPerTrain",
                at,
                detail.miles(),
                shortestLink,
                limits.milesPerTrain(),
                "Train " + train.id() + " runs " + detail.miles().toPlainString() + " miles");
    }

    private void addIfFull(String rule, List<String> at, long used, int step, @Nullable Integer limit, String use) {
        addIfFull(
                rule,
                at,
                BigDecimal.valueOf(used),
                BigDecimal.valueOf(step),
                limit == null ? null : BigDecimal.valueOf(limit),
                use);
    }

    /** @param step the least by which the use can grow */
    private void addIfFull(
            String rule, List<String> at, BigDecimal used, BigDecimal step, @Nullable BigDecimal limit, String use) {
        if (limit != null && used.signum() > 0 && used.add(step).compareTo(limit) > 0) {
            reached.add(
                    new LimitReached(rule, at, used, limit, use + "; " + rule + " is " + limit.toPlainString() + "."));
        }
    }
}
