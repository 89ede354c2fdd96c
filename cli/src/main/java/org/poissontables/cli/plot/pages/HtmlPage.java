package org.poissontables.cli.plot.pages;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import org.poissontables.cli.output.Destination;
import org.poissontables.cli.plot.Figure;

/** One HTML file that fetches nothing. */
class HtmlPage {
    private static final String STYLE = """
            body { font: 16px/1.45 system-ui, sans-serif; max-width: 1140px; margin: 2em auto; padding: 0 1em; }
            table { border-collapse: collapse; width: 100%; }
            th, td { border: 1px solid #ccc; padding: .3em .6em; text-align: left; }
            a { color: inherit; } tr:target { outline: 3px solid #0072b2; }
            .yes { background: #dff3e4; } .no { background: #fbe3d8; }
            .maybe { background: #fff3c4; } .verdict { font-weight: 600; padding: .3em .6em; }
            .scroll { overflow-x: auto; } .index { max-height: 24em; overflow: auto; } img { max-width: 100%; }
            figure { margin: 0; } figcaption { font-weight: 600; }
            .grid { display: grid; gap: 1em; grid-template-columns: repeat(auto-fill, minmax(min(100%, 480px), 1fr)); }
            """;

    private final StringBuilder html = new StringBuilder();

    HtmlPage(String title) {
        add("<!DOCTYPE html>\n<html lang=en><meta charset=utf-8><meta name=viewport content='width=device-width'>");
        add("<title>" + escaped(title) + "</title><link rel=icon href='data:,'><style>" + STYLE + "</style><h1>"
                + escaped(title) + "</h1>");
    }

    final void add(String markup) {
        html.append(markup).append('\n');
    }

    /** Returns the bytes that some markup takes in the file. */
    static int bytes(CharSequence markup) {
        return markup.toString().getBytes(StandardCharsets.UTF_8).length;
    }

    final int size() {
        return bytes(html);
    }

    final void save(Path file) throws IOException {
        Destination.save(file, html.append("</html>\n").toString().getBytes(StandardCharsets.UTF_8));
    }

    /** As PNG, since the library's SVG has an element for each segment and would be several times the size. */
    static String image(Figure figure, String description) throws IOException {
        return "<img alt=\"" + escaped(description) + "\" width=" + figure.width() + " src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(figure.render(false)) + "\">";
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
