package org.cirstaff.report.internal.chart;

/** Text and coordinates as both HTML and XML accept them, in any locale. */
final class Markup {
    private Markup() {}

    /** Characters that XML forbids even when escaped become the replacement character. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]", "\uFFFD");
    }

    /** A coordinate to a tenth of a pixel. */
    static String pixel(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }
}
