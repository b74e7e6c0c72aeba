package dev.traindesign.cli.internal.bench;

import dev.traindesign.cli.internal.io.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** Cost over time as SVG: a panel for each instance, with a line for each run and a mark for each reference. */
final class CostPlot {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 380;
    private static final int LEFT = 90;
    private static final int RIGHT = 640;
    private static final int TOP = 40;
    private static final int BOTTOM = 330;
    private static final int LEGEND_LINE = 18;

    /** Okabe and Ito's colours, which the colour-blind can tell apart. */
    private static final List<String> COLOURS =
            List.of("#D55E00", "#0072B2", "#009E73", "#CC79A7", "#E69F00", "#56B4E9");

    private final StringBuilder svg;
    private final int firstDecade;
    private final int lastDecade;
    private final double lowest;
    private final double highest;
    private int legendLines;

    private CostPlot(StringBuilder svg, List<BenchRun> runs, List<BenchReference> references) {
        this.svg = svg;
        DoubleSummaryStatistics times = DoubleStream.concat(
                        runs.stream()
                                .flatMapToDouble(run -> DoubleStream.of(
                                        run.trace().get(0).seconds(),
                                        run.measurement().seconds())),
                        references.stream()
                                .flatMap(reference -> Stream.ofNullable(reference.seconds()))
                                .mapToDouble(Double::doubleValue))
                .summaryStatistics();
        firstDecade = (int) Math.floor(Math.log10(times.getMin()));
        lastDecade = Math.max(firstDecade + 1, (int) Math.ceil(Math.log10(times.getMax())));
        // First plans are far dearer than last ones, so the axis spans the results, and the lines enter from above.
        DoubleSummaryStatistics costs = DoubleStream.concat(
                        runs.stream().mapToDouble(run -> run.cost().doubleValue()),
                        references.stream().mapToDouble(BenchReference::cost))
                .summaryStatistics();
        double span = costs.getMax() == 0 ? 1 : Math.max(costs.getMax() - costs.getMin(), costs.getMax() / 100);
        lowest = costs.getMin() - 0.08 * span;
        highest = costs.getMax() + 0.4 * span;
    }

    static String svg(List<BenchRun> runs, List<BenchReference> references) {
        Map<String, List<BenchRun>> panels = runs.stream()
                .collect(
                        Collectors.groupingBy(run -> run.benchCase().label(), LinkedHashMap::new, Collectors.toList()));
        List<String> series = runs.stream().map(BenchRun::series).distinct().toList();
        StringBuilder svg = new StringBuilder();
        svg.append("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + WIDTH + " " + HEIGHT * panels.size()
                + "' width='" + WIDTH + "' font-family='sans-serif' font-size='12' role='img'>\n"
                + "<title>Best cost over search time</title>\n<rect width='100%' height='100%' fill='#fff'/>\n"
                + "<clipPath id='area'><path d='M" + LEFT + " " + TOP + "H" + RIGHT + "V" + BOTTOM + "H" + LEFT
                + "z'/></clipPath>\n");
        int offset = 0;
        for (List<BenchRun> panel : panels.values()) {
            BenchCase benchCase = panel.get(0).benchCase();
            List<BenchReference> own = references.stream()
                    .filter(reference -> reference.instance().equals(benchCase.name()))
                    .toList();
            svg.append("<g transform='translate(0 " + offset + ")'>\n");
            CostPlot plot = new CostPlot(svg, panel, own);
            plot.axes(benchCase.label());
            for (int i = 0; i < series.size(); i++) {
                plot.lines(panel, series.get(i), COLOURS.get(i % COLOURS.size()));
            }
            for (int i = 0; i < own.size(); i++) {
                plot.mark(own.get(i), Integer.toString(i + 1));
            }
            svg.append("</g>\n");
            offset += HEIGHT;
        }
        return svg.append("</svg>\n").toString();
    }

    private void axes(String title) {
        text(LEFT, TOP - 14, "font-size='15' font-weight='bold'", title + ": best cost over time");
        for (int decade = firstDecade; decade <= lastDecade; decade++) {
            double x = x(Math.pow(10, decade));
            path("M" + point(x, TOP) + "V" + BOTTOM, "stroke='#ddd'");
            text(x, BOTTOM + 16, "text-anchor='middle'", Figures.money(BigDecimal.ONE.scaleByPowerOfTen(decade)));
        }
        text((LEFT + RIGHT) / 2.0, BOTTOM + 36, "text-anchor='middle'", "Seconds");
        double rough = (highest - lowest) / 8;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : 2);
        for (long tick = (long) Math.ceil(lowest / step); (double) tick * step <= highest; tick++) {
            double cost = (double) tick * step;
            path("M" + point(LEFT, y(cost)) + "H" + RIGHT, "stroke='#ddd'");
            text(LEFT - 6, y(cost) + 4, "text-anchor='end'", money(cost));
        }
        path("M" + point(LEFT, TOP) + "V" + BOTTOM + "H" + RIGHT, "stroke='#444'");
    }

    private void lines(List<BenchRun> panel, String series, String colour) {
        List<BenchRun> runs =
                panel.stream().filter(run -> run.series().equals(series)).toList();
        String stroke = "stroke='" + colour + "' stroke-width='1.5'";
        for (BenchRun run : runs) {
            StringBuilder steps = new StringBuilder();
            for (Measurement.Point point : run.trace()) {
                String x = number(x(point.seconds()));
                String y = number(Math.max(0, y(point.cost().doubleValue())));
                steps.append(steps.isEmpty() ? "M" + x + " " + y : "H" + x + "V" + y);
            }
            double end = x(run.measurement().seconds());
            path(steps + "H" + number(end), stroke + " opacity='0.7' clip-path='url(#area)'");
            circle(end, y(run.cost().doubleValue()), "r='2.5' fill='" + colour + "'");
        }
        if (!runs.isEmpty()) {
            path("M" + point(RIGHT + 14, legend(series)) + "h16", stroke);
        }
    }

    private void mark(BenchReference reference, String key) {
        double y = y(reference.cost());
        Double seconds = reference.seconds();
        if (seconds == null) {
            path("M" + point(LEFT, y) + "H" + RIGHT, "stroke='#444' stroke-dasharray='5 4'");
        }
        badge(seconds == null ? LEFT + 14 : x(seconds), y, key);
        badge(RIGHT + 22, legend(reference.label() + ": " + money(reference.cost())), key);
    }

    /** Numbered, because results close together leave no room for their names. */
    private void badge(double x, double y, String key) {
        circle(x, y, "r='7' fill='#fff' stroke='#222'");
        text(x, y + 3.5, "text-anchor='middle' font-size='10'", key);
    }

    /** Adds a line to the legend, and returns the height for its symbol. */
    private double legend(String words) {
        double y = TOP + 6 + LEGEND_LINE * legendLines++;
        text(RIGHT + 36, y + 4, "", words);
        return y;
    }

    private double x(double seconds) {
        return LEFT + (RIGHT - LEFT) * (Math.log10(seconds) - firstDecade) / (lastDecade - firstDecade);
    }

    private double y(double cost) {
        return BOTTOM - (BOTTOM - TOP) * (cost - lowest) / (highest - lowest);
    }

    private void path(String steps, String style) {
        svg.append("<path d='" + steps + "' fill='none' " + style + "/>\n");
    }

    private void circle(double x, double y, String style) {
        svg.append("<circle cx='" + number(x) + "' cy='" + number(y) + "' " + style + "/>\n");
    }

    private void text(double x, double y, String style, String words) {
        svg.append("<text x='" + number(x) + "' y='" + number(y) + "' " + style + ">"
                + StringEscapeUtils.escapeXml10(words) + "</text>\n");
    }

    private static String money(double cost) {
        return Figures.money(BigDecimal.valueOf(cost).round(new MathContext(12)));
    }

    private static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
