package dev.traindesign.cli.internal.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Figures as the commands print them, the same in every locale. */
public final class Figures {
    private Figures() {}

    public static String money(BigDecimal amount) {
        return new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(amount);
    }

    public static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.1f s", time.toNanos() / 1e9);
    }

    /** Nothing where there is no gap to tell. */
    public static String gap(String lead, @Nullable BigDecimal percent) {
        return percent == null ? "" : lead + percent.setScale(2, RoundingMode.CEILING) + "%";
    }

    public static String count(long count, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", count, thing, count == 1 ? "" : "s");
    }
}
