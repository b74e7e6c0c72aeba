package dev.traindesign.bound.internal.certificate;

import dev.traindesign.bound.internal.relaxation.Loads;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.math.BigDecimal;

/**
 * The certificate's integers: the prices' scale times a power of two, fine enough to hold multipliers. Every step
 * into this scale rounds a price down, and a bound for lower prices holds for the true ones.
 */
public final class FixedPoint {
    /** The most that any price is taken to be. A sum of hundreds still fits a {@code long}. */
    public static final long CEILING = 1L << 53;
    /** Prices beyond the quick bound times this are lowered, so that a prohibitive one costs the others no precision. */
    private static final int RANGE = 1 << 16;

    private final Prices prices;
    private final int shift;
    private final long grain;

    public FixedPoint(Relaxation relaxation, BigDecimal quickBound) {
        prices = relaxation.prices();
        Network network = relaxation.network();
        double allMissed = 1;
        long common = Loads.gcd(prices.crewImbalance(), prices.trainImbalance());
        for (int block = 0; block < network.blockCount(); block++) {
            allMissed += (double) prices.missed(block);
            common = Loads.gcd(common, prices.missed(block));
        }
        for (int count = 0; count < relaxation.countCount(); count++) {
            common = Loads.gcd(common, relaxation.price(count));
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            common = Loads.gcd(common, prices.carTravel(arc));
        }
        for (int station = 0; station < network.stationCount(); station++) {
            common = Loads.gcd(common, Loads.gcd(prices.swap(station), prices.swapPerCar(station)));
        }
        grain = Math.max(1, common);
        double quick = (double) prices.scaled(quickBound);
        shift = 52 - Math.getExponent(quick == 0 ? allMissed : Math.min(allMissed, quick * RANGE));
    }

    public long ofPrice(long price) {
        if (shift < 0) {
            return Math.min(CEILING, price >> -shift);
        }
        return price > CEILING >> shift ? CEILING : price << shift;
    }

    /** Any multiplier is valid, so this need only be near. */
    public long ofMultiplier(double multiplier) {
        return (long) Math.max(-CEILING, Math.min(CEILING, Math.scalb(multiplier, shift)));
    }

    /** An amount in the prices' scale, roughly. */
    public double approximately(long amount) {
        return Math.scalb((double) amount, -shift);
    }

    /** A bound in the prices' scale. Every plan costs a multiple of the prices' common divisor, so it rounds up to one. */
    public long bound(long amount) {
        if (amount <= 0) {
            return 0;
        }
        long price = shift < 0 ? Math.min(amount, 1L << (61 + shift)) << -shift : ((amount - 1) >> shift) + 1;
        return ((price - 1) / grain + 1) * grain;
    }
}
