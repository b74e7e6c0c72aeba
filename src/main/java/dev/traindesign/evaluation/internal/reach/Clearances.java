package dev.traindesign.evaluation.internal.reach;

import dev.traindesign.evaluation.internal.limits.Consist;
import dev.traindesign.evaluation.internal.limits.SizeLimit;
import dev.traindesign.evaluation.internal.reach.Tracks.Track;
import dev.traindesign.model.Block;
import dev.traindesign.model.Link;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the blocks that fit no route, for many blocks at once. It halves the blocks by each size in turn, such as
 * length and weight; for each half it joins the ends of the tracks that all of them fit, and forgets those that none
 * fits. A track counts with the higher limit of its two directions.
 */
final class Clearances {
    private final Tracks tracks;
    private final Groups groups;
    private final List<SizeLimit> limits;
    private final List<Block> stuck = new ArrayList<>();

    private Clearances(Tracks tracks, List<SizeLimit> limits) {
        this.tracks = tracks;
        this.limits = limits;
        groups = new Groups(tracks.stationCount());
    }

    /** The blocks that the limits keep from their destinations over the usable tracks. */
    static List<Block> stuck(Tracks tracks, List<Track> usable, List<Block> blocks, List<SizeLimit> limits) {
        Clearances clearances = new Clearances(tracks, limits);
        if (!blocks.isEmpty() && !limits.isEmpty()) {
            clearances.settle(blocks, usable, 0);
        }
        return clearances.stuck;
    }

    private void settle(List<Block> blocks, List<Track> undecided, int depth) {
        Predicate<Track> fitsAll = track -> true;
        Predicate<Track> mayFitSome = track -> true;
        for (SizeLimit limit : limits) {
            List<BigDecimal> sizes = blocks.stream().map(size(limit)).toList();
            fitsAll = fitsAll.and(fits(limit, Collections.max(sizes)));
            mayFitSome = mayFitSome.and(fits(limit, Collections.min(sizes)));
        }
        int mark = groups.mark();
        undecided.stream().filter(fitsAll).forEach(track -> groups.join(track.from(), track.to()));
        List<Track> left = undecided.stream()
                .filter(mayFitSome.and(track -> !groups.together(track.from(), track.to())))
                .toList();
        List<Block> apart = blocks.stream()
                .filter(block -> !groups.together(tracks.number(block.origin()), tracks.number(block.destination())))
                .sorted(Comparator.comparing(size(limits.get(depth % limits.size()))))
                .toList();
        if (left.isEmpty()) {
            stuck.addAll(apart);
        } else {
            int half = apart.size() / 2;
            for (List<Block> part : List.of(apart.subList(0, half), apart.subList(half, apart.size()))) {
                if (!part.isEmpty()) {
                    settle(part, left, depth + 1);
                }
            }
        }
        groups.undoTo(mark);
    }

    private static Function<Block, BigDecimal> size(SizeLimit limit) {
        return block -> limit.count(Consist.of(block));
    }

    private static Predicate<Track> fits(SizeLimit limit, BigDecimal size) {
        return track -> {
            Link link = track.link();
            return isWithin(size, limit.mostOn(link, link.from())) || isWithin(size, limit.mostOn(link, link.to()));
        };
    }

    private static boolean isWithin(BigDecimal size, @Nullable BigDecimal most) {
        return most == null || size.compareTo(most) <= 0;
    }
}
