package dev.traindesign.solver;

/** SplitMix64. The JDK does not promise its generators' derived values across releases, and a seed must fix the plan. */
public final class Rng {
    private long state;

    public Rng(long seed) {
        state = seed;
    }

    /** Scatters the bits of a value; also serves as a hash. */
    public static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        return mix(state);
    }

    /** From 0 up to, but not including, the bound. */
    public int below(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** From 0 up to, but not including, 1. */
    public double nextDouble() {
        return (double) (nextLong() >>> 11) * 0x1.0p-53;
    }

    public boolean chance(double probability) {
        return nextDouble() < probability;
    }
}
