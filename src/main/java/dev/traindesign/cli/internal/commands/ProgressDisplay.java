package dev.traindesign.cli.internal.commands;

import dev.traindesign.cli.internal.io.Figures;
import dev.traindesign.cli.internal.io.StopSignal;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.model.Plan;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Progress;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;

/** Shows a search's progress on standard error: a bar on a terminal, and a line now and then in a log. */
final class ProgressDisplay implements Monitor {
    private static final int BAR_WIDTH = 20;

    /** A line that wraps cannot be redrawn. */
    private static final int LINE_WIDTH = 79;

    private static final Duration BAR_INTERVAL = Duration.ofMillis(100);
    private static final Duration LINE_INTERVAL = Duration.ofSeconds(2);

    private final Terminal terminal;
    private final StopSignal interrupt;
    private Duration next = Duration.ZERO;
    private boolean barShown;

    ProgressDisplay(Terminal terminal, StopSignal interrupt) {
        this.terminal = terminal;
        this.interrupt = interrupt;
    }

    @Override
    public boolean stopRequested() {
        return interrupt.stopRequested();
    }

    @Override
    public boolean wantsGap() {
        return true;
    }

    @Override
    public void report(Progress progress, Supplier<Plan> bestPlan) {
        if (progress.elapsed().compareTo(next) < 0) {
            return;
        }
        next = progress.elapsed().plus(terminal.interactive() ? BAR_INTERVAL : LINE_INTERVAL);
        String figures = String.format(
                Locale.ROOT,
                "%3d%%  %s  best %s%s",
                (int) (100 * progress.fraction()),
                Figures.seconds(progress.elapsed()),
                Figures.money(progress.bestCost()),
                Figures.gap("  gap ", progress.avoidableGapPercent()));
        if (terminal.interactive()) {
            int filled = (int) (BAR_WIDTH * Math.min(1, progress.fraction()));
            redraw("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + figures);
            barShown = true;
        } else {
            terminal.err().println(figures);
        }
    }

    void clear() {
        if (barShown) {
            redraw("");
        }
    }

    private void redraw(String line) {
        terminal.err().print("\r" + (line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH) + "\r");
        terminal.err().flush();
    }
}
