package dev.traindesign.evaluation.internal.audit;

/** Two stations, in a direction. It is comparable so that a map stays quick where many ids hash alike. */
public record StationPair(String from, String to) implements Comparable<StationPair> {
    @Override
    public int compareTo(StationPair other) {
        int byFrom = from.compareTo(other.from);
        return byFrom != 0 ? byFrom : to.compareTo(other.to);
    }
}
