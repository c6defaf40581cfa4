package dev.punctual.format.export;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.fit.Fit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws the density of a fitted distribution over the histogram of its records, as SVG. */
@PublicApi
public final class FitChart {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 400;
    private static final int MARGIN = 30;
    private static final int TOP = 70;
    private static final int BASELINE = HEIGHT - 50;
    private static final int CURVE_POINTS = 400;

    private final Fit fit;
    private final StringBuilder svg = new StringBuilder();
    private final double left;
    private final double barWidth;

    /** The share of the records in each bar. */
    private final double[] bars;

    private FitChart(Fit fit, double[] minutes) {
        this.fit = fit;
        double[] kept = Arrays.stream(minutes)
                .filter(value -> value <= fit.limitMinutes())
                .sorted()
                .toArray();
        // The chart ends at the 99th percentile, because a long tail would squeeze all other records into one bar.
        double last = kept[(int) Math.ceil(0.99 * (kept.length - 1))];
        double first = Math.max(0, kept[0] - (last - kept[0]) / 10);
        double wanted = Math.max(last - first, 1e-3) / Math.min(48, 2 * Math.sqrt(kept.length) + 4);
        // If the records are rounded, each bar covers a whole number of rounding steps and is centred on them.
        // Otherwise some bars would catch more steps than others, and the histogram would look jagged.
        double step = fit.roundedToMinutes();
        barWidth = step == 0 ? wanted : step * Math.ceil(wanted / step);
        left = barWidth * Math.floor(first / barWidth) - step / 2;
        bars = new double[(int) ((last - left) / barWidth) + 2];
        Arrays.stream(kept)
                .mapToInt(value -> (int) ((value - left) / barWidth))
                .filter(bar -> bar < bars.length)
                .forEach(bar -> bars[bar] += 1.0 / kept.length);
    }

    public static byte[] svg(String title, Fit fit, double[] minutes) {
        return new FitChart(fit, minutes).draw(title).getBytes(StandardCharsets.UTF_8);
    }

    private String draw(String title) {
        double span = bars.length * barWidth;
        double[] curve = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> fit.law().density(left + span * i / CURVE_POINTS) * barWidth)
                .toArray();
        double highestBar = Arrays.stream(bars).max().orElseThrow();
        double scale = (BASELINE - TOP)
                / Math.max(
                        highestBar,
                        Math.min(1.5 * highestBar, Arrays.stream(curve).max().orElseThrow()));

        add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif'"
                        + " font-size='13' role='img'>",
                WIDTH, HEIGHT);
        add("<title>%s</title><rect width='100%%' height='100%%' fill='white'/>", escaped(title));
        add("<text x='%d' y='28' font-size='17' font-weight='bold'>%s</text>", MARGIN, escaped(title));
        add(
                "<text x='%d' y='50' fill='#444'>%d records (bars), %d set aside. Distribution (line): %d"
                        + " phases, mean %.4g, largest gap %.3f%s</text>",
                MARGIN,
                fit.samples(),
                fit.setAside(),
                fit.law().phases(),
                fit.law().mean(),
                fit.largestGap(),
                fit.law().atom() > 0
                        ? String.format(
                                Locale.ROOT,
                                ", %.0f%% at %.3g",
                                100 * fit.law().atom(),
                                fit.law().shiftMinutes())
                        : "");
        for (int bar = 0; bar < bars.length; bar++) {
            add(
                    "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='#b9d3e8' stroke='white'/>",
                    x(left + bar * barWidth),
                    BASELINE - scale * bars[bar],
                    x(left + barWidth) - MARGIN,
                    scale * bars[bar]);
        }
        add(
                "<polyline fill='none' stroke='#c2410c' stroke-width='2' points='%s'/>",
                IntStream.rangeClosed(0, CURVE_POINTS)
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "%.1f,%.1f",
                                x(left + span * i / CURVE_POINTS),
                                Math.max(TOP - 8, BASELINE - scale * curve[i])))
                        .collect(Collectors.joining(" ")));
        drawAxis(span);
        return svg.append("</svg>\n").toString();
    }

    private void drawAxis(double span) {
        double power = Math.pow(10, Math.floor(Math.log10(span / 10)));
        double tick = DoubleStream.of(1, 2, 5, 10)
                .map(unit -> unit * power)
                .filter(size -> span / size <= 10)
                .findFirst()
                .orElse(10 * power);
        add("<path d='M%d %dH%d' stroke='#444'/>", MARGIN, BASELINE, WIDTH - MARGIN);
        for (long count = (long) Math.ceil(left / tick); count * tick <= left + span; count++) {
            add(
                    "<path d='M%1$.1f %2$dv5' stroke='#444'/><text x='%1$.1f' y='%2$d' dy='20'"
                            + " text-anchor='middle'>%3$s</text>",
                    x(count * tick),
                    BASELINE,
                    BigDecimal.valueOf(count * tick)
                            .round(new MathContext(10))
                            .stripTrailingZeros()
                            .toPlainString());
        }
        add("<text x='%d' y='%d' text-anchor='middle'>minutes</text>", WIDTH / 2, HEIGHT - 10);
    }

    private double x(double minutes) {
        return MARGIN + (minutes - left) / (bars.length * barWidth) * (WIDTH - 2 * MARGIN);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ");
    }
}
