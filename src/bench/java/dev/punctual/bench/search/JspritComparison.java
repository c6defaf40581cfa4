package dev.punctual.bench.search;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Summary;
import dev.punctual.search.problem.IndexedProblem;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Driving against tardiness for Punctual and for jsprit with padded durations, all scored by the accurate evaluator.
 */
public final class JspritComparison {
    private static final String INSTANCE = "999_70_HIGH_VARIANCE_MIXED_HARD_TW";
    private static final double SECONDS = 60;

    private final XYSeriesCollection series = new XYSeriesCollection();
    private final Map<List<Integer>, String> labels = new HashMap<>();

    private JspritComparison() {}

    public static void run() throws IOException {
        new JspritComparison().compare(PublicData.trsp(INSTANCE, true));
    }

    private void compare(Problem problem) throws IOException {
        Markdown.header("Planner", "Limit, s", "Unserved", "Free-flow driving, minutes", "Expected tardiness, minutes");
        series.addSeries(new XYSeries("Punctual, by travel weight", false));
        for (double weight : List.of(0.02, 0.16, 0.5, 3.0)) {
            double seconds = weight == 0.16 ? SECONDS : 10;
            record(
                    "Punctual, travel weight " + weight,
                    "w = " + weight,
                    seconds,
                    TimedRun.of(problem, Options.builder().seconds(seconds).travelWeight(weight))
                            .plan());
        }
        IndexedProblem indexed = new IndexedProblem(problem);
        for (boolean byTechnician : List.of(false, true)) {
            series.addSeries(new XYSeries(
                    byTechnician ? "jsprit, each technician's own durations" : "jsprit, by padding", false));
            for (double padding : byTechnician ? List.of(1.0) : List.of(0.0, 0.5, 1.0, 1.5)) {
                JspritPlanner rival = new JspritPlanner(indexed, padding, byTechnician);
                record(
                        rival.label(),
                        padding + " sd",
                        SECONDS,
                        TimedRun.planner().evaluate(problem, rival.solve(SECONDS)));
            }
        }
        ChartUtils.saveChartAsPNG(PublicData.output("driving-tardiness.png").toFile(), chart(), 820, 500);
    }

    private void record(String planner, String label, double seconds, Plan plan) throws IOException {
        Summary summary = plan.summary();
        Markdown.row(
                planner,
                Markdown.fixed(seconds, 0),
                summary.unserved(),
                Markdown.fixed(summary.freeFlowTravelMinutes(), 0),
                Markdown.fixed(summary.expectedTardinessMinutes(), 0));
        PublicData.save(plan, planner.replaceAll("[^\\w.]+", "-"));
        XYSeries current = series.getSeries(series.getSeriesCount() - 1);
        labels.put(
                List.of(series.getSeriesCount() - 1, current.getItemCount()),
                label + (summary.unserved() == 0 ? "" : ", " + summary.unserved() + " unserved"));
        current.add(summary.freeFlowTravelMinutes(), summary.expectedTardinessMinutes());
    }

    private JFreeChart chart() {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDefaultItemLabelGenerator((dataset, line, item) -> labels.get(List.of(line, item)));
        renderer.setDefaultItemLabelsVisible(true);
        renderer.setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
        renderer.setSeriesPaint(0, new Color(0x0072B2));
        renderer.setSeriesPaint(1, new Color(0xD55E00));
        renderer.setSeriesPaint(2, Color.BLACK);
        NumberAxis driving = new NumberAxis("Free-flow driving, minutes");
        driving.setAutoRangeIncludesZero(false);
        driving.setUpperMargin(0.12);
        LogarithmicAxis tardiness = new LogarithmicAxis("Expected tardiness, minutes");
        tardiness.setAutoRangeNextLogFlag(true);
        JFreeChart chart = new JFreeChart(
                "999 requests, 70 technicians, five days",
                JFreeChart.DEFAULT_TITLE_FONT,
                new XYPlot(series, driving, tardiness, renderer),
                true);
        chart.setBackgroundPaint(Color.WHITE);
        return chart;
    }
}
