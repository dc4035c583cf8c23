package io.dyad.bench.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.dyad.bench.chart.Trace.Style;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ChartTest {
    private static final String AWKWARD = "<b>&\"x\"";

    @Test
    void isWellFormedAndKeepsTextAsText() throws Exception {
        Chart chart = new Chart(AWKWARD, Axis.log("x"), Axis.linear("y"))
                .add(new Trace("a\u0001", Style.LINE, List.of(new Point(1, 2, AWKWARD), new Point(9, 3))));
        assertThat(textOf(chart)).contains(AWKWARD, "a?");
        assertThat(textOf(new BarChart("t", "q").add(new BarChart.Bar(AWKWARD, -2, "-2.0", 0))))
                .contains(AWKWARD, "-2.0");
    }

    @Test
    void leavesOutPointsThatAnAxisCannotShow() {
        Chart chart = new Chart("t", Axis.log("x"), Axis.linear("y"))
                .add(new Trace("a", Style.LINE, List.of(new Point(0, 1), new Point(1, Double.NaN))));
        assertThat(chart.isEmpty()).isTrue();
        assertThat(chart.toSvg()).doesNotContain("NaN");
    }

    @Test
    void marksRoundValues() {
        assertThat(ticks(Axis.linear(""), 0.12, 0.71)).containsExactly("0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7");
        assertThat(ticks(Axis.log(""), 0.9, 60)).containsExactly("1", "2", "5", "10", "20", "50");
        assertThat(ticks(Axis.linear(""), 100, 100)).contains("100");
    }

    private static List<String> ticks(Axis axis, double... values) {
        return new Scale(axis, DoubleStream.of(values), 0, 100)
                .ticks().stream().map(BigDecimal::toPlainString).toList();
    }

    private static String textOf(Figure figure) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(figure.toSvg())))
                .getDocumentElement()
                .getTextContent();
    }
}
