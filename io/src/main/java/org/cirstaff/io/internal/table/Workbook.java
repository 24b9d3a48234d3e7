package org.cirstaff.io.internal.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** What the sheets of a workbook share: their list, the strings, the number formats and the date system. */
final class Workbook {
    /** @param part where the sheet is in the archive; null if the workbook does not say */
    record Tab(String name, @Nullable String part, boolean visible) {}

    private final WorkbookArchive archive;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormatCode> styles = new ArrayList<>();
    private boolean from1904;
    private boolean awaitsCalculation;

    Workbook(WorkbookArchive archive) throws IOException, XMLStreamException {
        this.archive = archive;
        String main = Objects.requireNonNull(archive.workbookPart());
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        Map<String, String> parts = new HashMap<>();
        // Some writers do not link these two parts.
        String stringsPart = archive.find(folder + "sharedstrings\\.xml");
        String stylesPart = archive.find(folder + "styles\\.xml");
        try (XmlPart xml = archive.read(folder + "_rels/" + main.substring(folder.length()) + ".rels")) {
            while (xml.nextChild(1)) {
                String part = resolve(folder, xml.attribute("Target", ""));
                String type = xml.attribute("Type", "");
                parts.put(xml.attribute("Id", ""), part);
                stringsPart = type.endsWith("/sharedStrings") && archive.has(part) ? part : stringsPart;
                stylesPart = type.endsWith("/styles") && archive.has(part) ? part : stylesPart;
            }
        }
        readTabs(main, parts);
        if (stringsPart != null) {
            readStrings(stringsPart);
        }
        if (stylesPart != null) {
            readStyles(stylesPart);
        }
    }

    private static String resolve(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }

    private void readTabs(String part, Map<String, String> parts) throws IOException, XMLStreamException {
        try (XmlPart xml = archive.read(part)) {
            // Children of the root only: an extension further down has a workbookPr of its own.
            while (xml.nextChild(1)) {
                if (xml.is("workbookPr")) {
                    from1904 = xml.flag("date1904");
                } else if (xml.is("calcPr")) {
                    awaitsCalculation = xml.flag("fullCalcOnLoad");
                } else if (xml.is("sheets")) {
                    while (xml.nextChild(2)) {
                        tabs.add(new Tab(
                                XmlPart.unescape(xml.attribute("name", "")),
                                parts.get(xml.attribute("id", "")),
                                xml.attribute("state", "visible").equals("visible")));
                    }
                }
            }
        }
        if (tabs.isEmpty()) {
            throw new XMLStreamException("no sheets");
        }
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = archive.read(part)) {
            while (xml.nextChild(1)) {
                if (xml.is("si")) {
                    strings.add(xml.richText());
                }
            }
        }
    }

    /** Conditional formats, under dxfs, number their codes apart, and say nothing of what a cell holds. */
    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<Integer, NumberFormatCode> codes = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        try (XmlPart xml = archive.read(part)) {
            while (xml.nextChild(1)) {
                if (xml.is("numFmts")) {
                    while (xml.nextChild(2)) {
                        String code = XmlPart.unescape(xml.attribute("formatCode", ""));
                        codes.put(xml.integer("numFmtId", -1), NumberFormatCode.parse(code));
                    }
                } else if (xml.is("cellXfs")) {
                    while (xml.nextChild(2)) {
                        ids.add(formatId(xml));
                    }
                }
            }
        }
        for (int id : ids) {
            styles.add(codes.computeIfAbsent(id, NumberFormatCode::builtIn));
        }
    }

    /** A style may be wrapped in alternatives for several programs, of which the last is for any. */
    private static int formatId(XmlPart xml) throws XMLStreamException {
        int id = xml.integer("numFmtId", 0);
        for (int style = xml.depth(); xml.nextBelow(style); ) {
            id = xml.is("xf") ? xml.integer("numFmtId", 0) : id;
        }
        return id;
    }

    List<Tab> tabs() {
        return tabs;
    }

    XmlPart open(Tab tab) throws IOException, XMLStreamException {
        if (tab.part() == null) {
            throw new XMLStreamException("a sheet has no part");
        }
        return archive.read(tab.part());
    }

    String string(int index) throws XMLStreamException {
        if (index < 0 || index >= strings.size()) {
            throw new XMLStreamException("no shared string " + index);
        }
        return strings.get(index);
    }

    NumberFormatCode style(int index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : NumberFormatCode.GENERAL;
    }

    boolean from1904() {
        return from1904;
    }

    /** Whether the writer left the formulas for a spreadsheet to calculate. Some then save 0 as each one's value. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }
}
