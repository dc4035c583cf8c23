package io.dyad.bench.page;

import io.dyad.bench.chart.Figure;
import io.dyad.bench.table.Markup;
import io.dyad.bench.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * An HTML page that needs no other file, written from top to bottom without being held in memory. Its tables sort and
 * can be saved as CSV and LaTeX, and its figures as SVG. All text is escaped, except by {@link #html}.
 */
public final class Page {
    private final Appendable out;

    /** Starts a page with its heading. It must be stored as UTF-8. */
    public Page(Appendable out, String title, String subtitle) throws IOException {
        this.out = out;
        out.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        out.append(element("title", title));
        out.append("<style>\n" + resource(Page.class, "page.css") + "</style>\n</head>\n<body>\n<header>\n");
        out.append(element("h1", title) + element("p", subtitle) + "<nav></nav>\n</header>\n<main>\n");
    }

    /** Starts a section, which the page's navigation lists. */
    public Page section(String heading) throws IOException {
        return html(element("h2", heading));
    }

    /** Starts a part of a section. */
    public Page subsection(String heading) throws IOException {
        return html(element("h3", heading));
    }

    /** Adds a paragraph. */
    public Page paragraph(String text) throws IOException {
        return html(element("p", text));
    }

    /** Adds a list with bullets. */
    public Page list(List<String> items) throws IOException {
        html("<ul>\n");
        for (String item : items) {
            html(element("li", item));
        }
        return html("</ul>\n");
    }

    /** Adds a table. Its name is that of the files that it is saved as. */
    public Page table(String name, Table table) throws IOException {
        html("<div class=\"table\" data-name=\"" + Markup.html(name) + "\" data-csv=\"" + lines(table.toCsv()));
        return html("\" data-latex=\"" + lines(table.toLatex()) + "\">\n" + table.toHtml() + "</div>\n");
    }

    /** Adds figures, side by side where there is room. */
    public Page figures(List<? extends Figure> figures) throws IOException {
        html("<div class=\"figures\">\n");
        for (Figure figure : figures) {
            html("<figure>" + figure.toSvg() + "</figure>\n");
        }
        return html("</div>\n");
    }

    /** Adds the style sheet {@code name.css} and the script {@code name.js} that lie beside a class. */
    public Page include(Class<?> owner, String name) throws IOException {
        html("<style>\n" + resource(owner, name + ".css") + "</style>\n");
        return script(owner, name + ".js");
    }

    /** Adds markup as it is. */
    public Page html(String markup) throws IOException {
        out.append(markup);
        return this;
    }

    /** Ends the page. */
    public void finish() throws IOException {
        html("</main>\n").script(Page.class, "page.js").html("</body>\n</html>\n");
    }

    private Page script(Class<?> owner, String name) throws IOException {
        return html("<script type=\"module\">\n" + resource(owner, name) + "</script>\n");
    }

    private static String lines(String text) {
        return String.join("&#10;", text.lines().map(Markup::html).toList()) + "&#10;";
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Markup.html(text) + "</" + tag + ">\n";
    }

    private static String resource(Class<?> owner, String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
