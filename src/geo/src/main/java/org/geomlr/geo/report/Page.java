package org.geomlr.geo.report;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.picture.Picture;
import org.geomlr.geo.text.Markup;

/** Builds one HTML page that needs no other file and runs no script. Text is escaped; {@link #html} is not. */
public final class Page {
    private static final String STYLE = """
            :root{color-scheme:light}
            body{font:15px/1.5 system-ui,-apple-system,"Segoe UI",sans-serif;color:#1d2327;background:#fff;max-width:1080px;margin:0 auto;padding:32px 24px 64px}
            h1{font-size:28px;margin:0}h2{font-size:19px;margin:40px 0 8px;padding-bottom:4px;border-bottom:1px solid #d9dee2}
            h3{font-size:16px;margin:24px 0 4px}p,ul{max-width:80ch;margin:8px 0}
            .subtitle,.aside,figcaption{color:#56616a}.subtitle{margin:2px 0 0;overflow-wrap:anywhere}.aside,figcaption{font-size:13.5px}
            .figures{display:flex;flex-wrap:wrap;gap:12px;margin:20px 0}
            .figures div{background:#f3f5f6;border-radius:6px;padding:10px 18px;color:#56616a;font-size:13.5px}
            .figures b{display:block;font-size:23px;color:#1d2327}
            .pictures{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,380px),1fr));gap:20px;margin:14px 0}
            figure{margin:0;break-inside:avoid}img{display:block;width:100%;max-height:760px;object-fit:contain;object-position:left top;image-rendering:pixelated}
            figcaption{margin-top:6px}svg{max-width:100%;height:auto;font-size:12px}
            .legend{display:flex;flex-wrap:wrap;gap:2px 16px;margin:6px 0;color:#1d2327;font-size:13.5px}
            .swatch{display:inline-block;width:12px;height:12px;margin-right:7px;vertical-align:-1px;border:1px solid #0004;border-radius:2px}
            .ramp{display:inline-block;width:160px;height:11px;margin:0 6px;vertical-align:-1px}
            .scroll{overflow-x:auto}table{border-collapse:collapse;margin:10px 0;font-variant-numeric:tabular-nums}
            th,td{padding:4px 10px;text-align:right;border-bottom:1px solid #e6e9ec}th{font-weight:600}.words{text-align:left}td:not(.words){white-space:nowrap}
            .matrix{font-size:13px}.matrix td{text-align:center;border:1px solid #fff;padding:5px 7px}.matrix th{border:0;font-weight:400}
            .matrix .up{vertical-align:bottom;text-align:center;padding:4px}.matrix .up span{writing-mode:vertical-rl;transform:rotate(180deg);white-space:nowrap}
            .matrix .axis{font-weight:600;text-align:center}
            pre{background:#f3f5f6;padding:12px;border-radius:6px;white-space:pre-wrap;overflow-wrap:anywhere;font-size:13px}
            @media print{*{print-color-adjust:exact}h2,h3{break-after:avoid}table{break-inside:avoid}}
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public Page(String title, String subtitle) {
        this.title = title;
        element("h1", "", title).element("p", " class=\"subtitle\"", subtitle);
    }

    public Page heading(String text) {
        return element("h2", "", text);
    }

    public Page subheading(String text) {
        return element("h3", "", text);
    }

    public Page paragraph(String text) {
        return element("p", "", text);
    }

    /** A paragraph in small print. */
    public Page aside(String text) {
        return element("p", " class=\"aside\"", text);
    }

    public Page code(String text) {
        return element("pre", "", text);
    }

    public Page list(List<String> items) {
        return html(items.stream()
                .map(item -> "<li>" + Markup.escape(item) + "</li>")
                .collect(Collectors.joining("\n", "<ul>", "</ul>\n")));
    }

    /** Headline figures, each under its caption in the map. */
    public Page figures(Map<String, String> byCaption) {
        return html(byCaption.entrySet().stream()
                .map(figure -> "<div><b>" + Markup.escape(figure.getValue()) + "</b>" + Markup.escape(figure.getKey())
                        + "</div>")
                .collect(Collectors.joining("", "<div class=\"figures\">", "</div>\n")));
    }

    /** Pictures side by side, each from {@link #figure}. */
    public Page pictures(List<String> figures) {
        return html("<div class=\"pictures\">" + String.join("\n", figures) + "</div>\n");
    }

    /** Markup that the caller has made safe. */
    public Page html(String markup) {
        body.append(markup);
        return this;
    }

    public static String figure(Picture picture, String description, String captionHtml) {
        return "<figure><img alt=\"" + Markup.escape(description) + "\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(picture.png()) + "\"><figcaption>" + captionHtml
                + "</figcaption></figure>";
    }

    public static String legend(Legend legend) {
        return legend.classes().stream()
                .map(c -> "<span>" + swatch(c.hex()) + Markup.escape(c.name()) + "</span>")
                .collect(Collectors.joining("", "<div class=\"legend\">", "</div>"));
    }

    static String swatch(String color) {
        return "<span class=\"swatch\" style=\"background:" + color + "\"></span>";
    }

    /** Names of inputs without their folders, which mean nothing to a reader. */
    public static String fileNames(String paths) {
        return paths.replaceAll("(^|, )[^,]*[/\\\\]", "$1");
    }

    private Page element(String tag, String attributes, String text) {
        return html("<" + tag + attributes + ">" + Markup.escape(text) + "</" + tag + ">\n");
    }

    public String finish() {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width,initial-scale=1\"><title>"
                + Markup.escape(title) + "</title>\n<style>\n" + STYLE + "</style></head><body>\n" + body
                + "</body></html>\n";
    }
}
