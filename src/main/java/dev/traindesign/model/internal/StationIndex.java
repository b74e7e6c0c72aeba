package dev.traindesign.model.internal;

import dev.traindesign.model.Ids;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The stations met so far while an instance is validated, and which of them links join. */
public final class StationIndex {
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, String> lookalikes = new HashMap<>();
    private final int[] parents;

    public StationIndex(int stations) {
        parents = IntStream.range(0, stations).toArray();
    }

    /** Adds the next station, and returns the number of an earlier one with its id, if any. */
    @Nullable
    public Integer add(String id) {
        ids.add(id);
        lookalikes.putIfAbsent(loose(id), id);
        return numbers.putIfAbsent(composed(id), ids.size() - 1);
    }

    /** The id as the list of stations spells it. Unicode has two spellings of an accented letter. */
    @Nullable
    public String find(String id) {
        Integer number = numbers.get(composed(id));
        return number == null ? null : ids.get(number);
    }

    /** A station whose id differs only in case, spaces or leading zeros. */
    @Nullable
    public String lookalike(String id) {
        return lookalikes.get(loose(id));
    }

    public void join(String from, String to) {
        int first = root(from);
        int second = root(to);
        if (first >= 0 && second >= 0) {
            parents[first] = second;
        }
    }

    public boolean joined(String from, String to) {
        return root(from) == root(to);
    }

    private int root(String id) {
        int station = numbers.getOrDefault(composed(id), -1);
        while (station >= 0 && parents[station] != station) {
            parents[station] = parents[parents[station]];
            station = parents[station];
        }
        return station;
    }

    private static String composed(String id) {
        return id.length() > Ids.LONGEST ? id : Normalizer.normalize(id, Normalizer.Form.NFC);
    }

    private static String loose(String id) {
        int start = 0;
        while (start < id.length() && id.charAt(start) == '0') {
            start++;
        }
        return id.substring(start).replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
