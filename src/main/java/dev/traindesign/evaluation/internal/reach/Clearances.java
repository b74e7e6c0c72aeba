package dev.traindesign.evaluation.internal.reach;

import dev.traindesign.evaluation.internal.reach.Tracks.Track;
import dev.traindesign.model.Block;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds the blocks that fit no route, for many blocks at once. It halves the blocks by length and by weight in turn;
 * for each half it joins the ends of the tracks that all of them fit, and forgets those that none fits. A track counts with the higher of its two weight limits.
 */
public final class Clearances {
    private final Tracks tracks;
    private final Groups groups;
    private final Function<Block, BigDecimal> feet;
    private final Function<Block, BigDecimal> tons;
    private final List<Block> stuck = new ArrayList<>();

    private Clearances(Tracks tracks, Function<Block, BigDecimal> feet, Function<Block, BigDecimal> tons) {
        this.tracks = tracks;
        this.feet = feet;
        this.tons = tons;
        groups = new Groups(tracks.stationCount());
    }

    /** The blocks that, at the given sizes, cannot reach their destinations over the usable tracks. */
    public static List<Block> stuck(
            Tracks tracks,
            List<Track> usable,
            List<Block> blocks,
            Function<Block, BigDecimal> feet,
            Function<Block, BigDecimal> tons) {
        Clearances clearances = new Clearances(tracks, feet, tons);
        if (!blocks.isEmpty()) {
            clearances.settle(blocks, usable, true);
        }
        return clearances.stuck;
    }

    private void settle(List<Block> blocks, List<Track> undecided, boolean byLength) {
        List<BigDecimal> lengths = blocks.stream().map(feet).toList();
        List<BigDecimal> weights = blocks.stream().map(tons).toList();
        Predicate<Track> fitsAll = fits(Collections.max(lengths), Collections.max(weights));
        Predicate<Track> mayFitSome = fits(Collections.min(lengths), Collections.min(weights));
        int mark = groups.mark();
        undecided.stream().filter(fitsAll).forEach(track -> groups.join(track.from(), track.to()));
        List<Track> left = undecided.stream()
                .filter(mayFitSome.and(track -> !groups.together(track.from(), track.to())))
                .toList();
        List<Block> apart = blocks.stream()
                .filter(block -> !groups.together(tracks.number(block.origin()), tracks.number(block.destination())))
                .sorted(Comparator.comparing(byLength ? feet : tons))
                .toList();
        if (left.isEmpty()) {
            stuck.addAll(apart);
        } else {
            int half = apart.size() / 2;
            for (List<Block> part : List.of(apart.subList(0, half), apart.subList(half, apart.size()))) {
                if (!part.isEmpty()) {
                    settle(part, left, !byLength);
                }
            }
        }
        groups.undoTo(mark);
    }

    private static Predicate<Track> fits(BigDecimal length, BigDecimal weight) {
        return track -> length.compareTo(track.link().maxLengthFeet()) <= 0
                && weight.compareTo(track.link()
                                .maxWeightTons()
                                .max(track.link().maxWeightTonsFrom(track.link().to())))
                        <= 0;
    }
}
