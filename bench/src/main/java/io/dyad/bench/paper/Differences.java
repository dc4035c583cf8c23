package io.dyad.bench.paper;

import static io.dyad.bench.paper.Reproduction.merit;

import io.dyad.bench.table.Cell;
import io.dyad.transforms.ScalingMethod;
import io.dyad.transforms.merit.FiguresOfMerit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** Why the paper's text, its tables and the recomputed values differ. The figures in each reason are recomputed. */
final class Differences {
    private Differences() {}

    /** Returns how the paper must be read for its tables to be met. */
    static List<String> readings() {
        FiguresOfMerit abdct = merit("abdct:JAM", 16);
        FiguresOfMerit sdct = merit("sdct:JAM", 16);
        return List.of(
                "The signal is first-order Markov with a correlation of " + FiguresOfMerit.CORRELATION + ".",
                "The tabulated error energy is π times the Frobenius error. The literature squares that error: "
                        + "abdct:JAM has " + rounded(abdct.paperErrorEnergy(), 2) + " here and "
                        + rounded(abdct.errorEnergy(), 2) + " there.",
                "The tables scale each row of T to length 1. The printed formula for Σ takes the diagonal of the "
                        + "inverse of T·Tᵀ, which is something else for sdct, the one base that is not orthogonal.",
                "The tabulated coding gain takes the norms of the inverse's rows. The synthesis vectors are its "
                        + "columns, and those predict a codec. Among the bases only sdct notices: with JAM it has "
                        + rounded(sdct.paperCodingGain(), 2) + " dB by rows and " + rounded(sdct.codingGain(), 2)
                        + " dB by columns.",
                "The deviation d is the share of the squared entries of Ĉ·Ĉᵀ that lies off the diagonal.",
                "The ½ in methods III and VII counts as no shift. Σ absorbs it, so III equals II and VII equals VI.");
    }

    static List<String> discrepancies(Reproduction paper, Printed printed) {
        Regression second = paper.fit(ScalingMethod.II, 16);
        Regression sixth = paper.fit(ScalingMethod.VI, 16);
        DoubleSummaryStatistics errors = paper.baseErrors();
        return List.of(
                "Method III's break point is printed as " + printed.get("III", "break") + ", which is method IV's. "
                        + "III has the line of II, so it must have II's break point: "
                        + rounded(second.crossing(paper.fit(ScalingMethod.JAM, 16)), 3) + ".",
                "The other break points are the crossings of the printed lines, whose slopes and intercepts have "
                        + "three decimals. Lines that are nearly parallel magnify a difference in the last one.",
                "The regression differs in its last digits, although the errors that it is fitted to meet the "
                        + "printed error energies. The differences are of the size that rounding those errors causes. "
                        + "The paper does not print its inputs, so this cause is likely but not confirmed.",
                "The paper's χ² is the sum of the squared residuals, and its RMSE the root of χ²/8. For II and III "
                        + "the printed RMSE implies a χ² of "
                        + rounded(8 * Math.pow(Double.parseDouble(printed.get("II", "rmse")), 2), 4) + " and ours is "
                        + rounded(second.squares(), 4) + ", so the printed " + printed.get("II", "chi2")
                        + " looks like a misprint.",
                "The text bounds χ² by 0.079 and the RMSE by 0.1. Methods VI and VII have "
                        + rounded(sixth.squares(), 3) + " and " + rounded(sixth.rootMeanSquare(), 3)
                        + ", as its own table says.",
                "The text gives 20.1 as the critical value at a significance of 0.001. With 8 degrees of freedom "
                        + "that is the value at 0.01; at 0.001 it is 26.1. No model comes near either.",
                "The text puts the bases' Frobenius errors between 1.72 and 2.68. They span "
                        + rounded(errors.getMin(), 2) + " to " + rounded(errors.getMax(), 2)
                        + ". All stay below the break point of VI and VII, so the conclusion drawn there stands.",
                "The conclusion claims a better coding gain than JAM's. " + againstJam(printed));
    }

    private static String againstJam(Printed printed) {
        double[] leads = printed.bases().stream()
                .flatMapToDouble(base -> Arrays.stream(ScalingMethod.values())
                        .filter(method -> method != ScalingMethod.JAM)
                        .mapToDouble(method -> merit(base + ":" + method, 16).paperCodingGain()
                                - merit(base, 16).paperCodingGain()))
                .toArray();
        long wins = Arrays.stream(leads).filter(lead -> lead > 0.005).count();
        long losses = Arrays.stream(leads).filter(lead -> lead < -0.005).count();
        return String.format(
                Locale.ROOT,
                "Of the %d other pairs of base and method, %d beat JAM, %d tie and %d lose. Methods I to III only "
                        + "reorder and negate JAM's rows; IV to VII lose with every base but bas4.",
                leads.length,
                wins,
                leads.length - wins - losses,
                losses);
    }

    private static String rounded(double value, int decimals) {
        return Cell.number(value, decimals).text();
    }
}
