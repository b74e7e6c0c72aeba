package dev.traindesign.evaluation.internal.reach;

import dev.traindesign.evaluation.internal.limits.Consist;
import dev.traindesign.evaluation.internal.limits.Rulebook;
import dev.traindesign.evaluation.internal.limits.SizeLimit;
import dev.traindesign.evaluation.internal.reach.Tracks.Track;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.MissedReason;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Proves that a block is too big for every route. */
final class SizeProofs {
    private final Tracks tracks;
    private final BitSet usable;
    private final List<SizeLimit> limits;
    private final Set<Block> tooBig;
    private final Map<SizeLimit, Set<Block>> tooBigFor = new HashMap<>();

    /** A block no bigger than this fits both ways wherever the directions differ. */
    private final Map<SizeLimit, BigDecimal> fitsBothWays = new HashMap<>();

    SizeProofs(Instance instance, Rulebook rulebook, Tracks tracks, BitSet usable) {
        this.tracks = tracks;
        this.usable = usable;
        limits = rulebook.ofKind(SizeLimit.class).stream()
                .filter(limit -> instance.links().stream()
                        .anyMatch(link -> figures(limit, link).findAny().isPresent()))
                .toList();
        List<Track> open = usable.stream().mapToObj(tracks.all()::get).toList();
        List<Block> stuck = Clearances.stuck(tracks, open, instance.blocks(), limits);
        tooBig = new HashSet<>(stuck);
        for (SizeLimit limit : limits) {
            tooBigFor.put(limit, new HashSet<>(Clearances.stuck(tracks, open, stuck, List.of(limit))));
            instance.links().stream()
                    .filter(limit::hasReverse)
                    .flatMap(link -> figures(limit, link))
                    .min(BigDecimal::compareTo)
                    .ifPresent(least -> fitsBothWays.put(limit, least));
        }
    }

    private static Stream<BigDecimal> figures(SizeLimit limit, Link link) {
        return Stream.of(link.from(), link.to()).flatMap(from -> Stream.ofNullable(limit.mostOn(link, from)));
    }

    Optional<Proof> of(Block block) {
        return tooBig.contains(block) ? noFit(block) : noFitThisWay(block);
    }

    private Optional<Proof> noFit(Block block) {
        for (SizeLimit limit : limits) {
            if (tooBigFor.getOrDefault(limit, Set.of()).contains(block)) {
                return noFit(block, limit.reason(), List.of(limit));
            }
        }
        return noFit(block, MissedReason.Code.TOO_LONG_OR_HEAVY, limits);
    }

    private static Optional<Proof> noFit(Block block, MissedReason.Code code, List<SizeLimit> inTheWay) {
        String sizes =
                inTheWay.stream().map(limit -> limit.amount(Consist.of(block))).collect(Collectors.joining(" and "));
        String faults = inTheWay.stream().map(SizeLimit::fault).collect(Collectors.joining(" or "));
        return Proof.of(
                code, "at " + sizes + " it is " + faults + " for every route that crews run " + Proof.journey(block));
    }

    private Optional<Proof> noFitThisWay(Block block) {
        Consist alone = Consist.of(block);
        for (SizeLimit limit : limits) {
            BigDecimal fits = fitsBothWays.get(limit);
            if (fits != null && limit.count(alone).compareTo(fits) > 0) {
                return tracks.fitsByDirection(block, usable, limits)
                        ? Optional.empty()
                        : Proof.of(
                                limit.reason(),
                                "at " + limit.amount(alone) + " it fits no route that crews run " + Proof.journey(block)
                                        + ", by " + limit.rule() + " one way and " + limit.rule()
                                        + "Reverse the other");
            }
        }
        return Optional.empty();
    }
}
