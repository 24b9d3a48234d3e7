package org.cirstaff.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.Consumer;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.MessageText;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text strictly, so that no character is ever replaced in silence. Unmarked text is UTF-8 until a byte says
 * otherwise. If all before it was ASCII, which the code pages share, the rest is read as Windows-1252, with a note.
 */
final class TextDecoder extends Reader {
    private static final int BUFFER = 1 << 16;

    /** UTF-16 needs a zero in one byte of this many. Even a table of Chinese text has more, in its digits and commas. */
    private static final int BYTES_PER_ZERO = 16;

    /** Its zeros also keep to one side of each pair of bytes by this factor, where those of binary data fall anywhere. */
    private static final int ZERO_IMBALANCE = 4;

    /** Enough of a doubtful word for the user to see whether it is garbled. */
    private static final int SHOWN_BYTES = 20;

    private final String name;
    private final String remedy;
    private final InputStream in;
    private final Consumer<String> notes;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder;
    private boolean mayChange;
    private boolean ended;
    private long line = 1;
    private char last;
    private long bytesDecoded;
    private long charsDecoded;

    /** {@code head} is a copy of the start of {@code in}. A byte-order mark overrules {@code stated}. */
    TextDecoder(String name, InputStream in, byte[] head, @Nullable Charset stated, Consumer<String> notes) {
        this.name = name;
        this.in = in;
        this.notes = notes;
        Charset known = marked(new String(head, ISO_8859_1));
        String flag = stated == null ? "name the file's --encoding" : "change or leave out --encoding";
        remedy = known == null
                ? flag + ", or save it as UTF-8"
                : "its byte-order mark overrules any flag, so save it again";
        if (known == null) {
            boolean eitherOrder = stated == null || stated.name().matches("UTF-(16|32)");
            Charset wide = eitherOrder ? wide(head) : null;
            known = wide == null ? stated : wide;
        }
        mayChange = known == null;
        decoder = (known == null ? UTF_8 : known).newDecoder();
    }

    private static @Nullable Charset marked(String start) {
        if (start.startsWith("\u00FF\u00FE")) {
            return start.startsWith("\0\0", 2) ? Charset.forName("UTF-32LE") : UTF_16LE;
        } else if (start.startsWith("\u00FE\u00FF")) {
            return UTF_16BE;
        } else if (start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32BE");
        }
        return start.startsWith("\u00EF\u00BB\u00BF") ? UTF_8 : null;
    }

    /** Digits, delimiters and line breaks leave zeros in the high bytes of UTF-16 and UTF-32. */
    private static @Nullable Charset wide(byte[] head) {
        int[] zeros = new int[4];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 4] += head[i] == 0 ? 1 : 0;
        }
        int units = head.length / 4;
        if (units > 0 && zeros[3] == units && zeros[2] > units / 2 && zeros[0] < units) {
            return Charset.forName("UTF-32LE");
        } else if (units > 0 && zeros[0] == units && zeros[1] > units / 2 && zeros[3] < units) {
            return Charset.forName("UTF-32BE");
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (Math.max(even, odd) <= Math.max(head.length / BYTES_PER_ZERO, ZERO_IMBALANCE * Math.min(even, odd))) {
            return null;
        }
        return odd > even ? UTF_16LE : UTF_16BE;
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
        if (!chars.hasRemaining() && !fill()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, from, count);
        return count;
    }

    private boolean fill() throws IOException {
        chars.clear();
        while (true) {
            int before = bytes.position();
            CoderResult result = decoder.decode(bytes, chars, ended);
            bytesDecoded += bytes.position() - before;
            if (chars.position() > 0 || (ended && !result.isError())) {
                break;
            } else if (result.isError()) {
                changeEncoding();
            } else {
                bytes.compact();
                int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
                ended = count < 0;
                bytes.position(bytes.position() + Math.max(count, 0)).flip();
            }
        }
        chars.flip();
        charsDecoded += chars.limit();
        inspect(chars.array(), chars.limit());
        return chars.hasRemaining();
    }

    private void changeEncoding() {
        if (!mayChange || isMostlyUtf8()) {
            throw FileFault.unreadable(
                    name,
                    line,
                    "is not " + decoder.charset() + " text" + (ended ? ", or is cut off" : "") + "; " + remedy);
        }
        mayChange = false;
        decoder = Charset.forName("windows-1252").newDecoder();
        ByteBuffer ahead = bytes.slice().limit(Math.min(bytes.remaining(), SHOWN_BYTES));
        String text = decoder.charset().decode(ahead).toString().split("[\r\n\t,;|\"]", 2)[0];
        notes.accept(name + ", line " + line + " is not UTF-8, so the file was read as windows-1252;" + " if "
                + MessageText.quote(text) + " there looks wrong, name its --encoding");
    }

    /** Whether the bytes ahead are UTF-8 with a stray byte, which a code page would garble throughout. */
    private boolean isMostlyUtf8() {
        return UTF_8.decode(bytes.slice())
                        .chars()
                        .map(c -> c == 0xFFFD ? -1 : c < 0x80 ? 0 : 1)
                        .sum()
                > 0;
    }

    private void inspect(char[] text, int length) {
        char previous = last;
        int all = 0;
        for (int i = 0; i < length; i++) {
            char c = text[i];
            all |= c;
            if (c <= '\r') {
                if (c == '\r' || (c == '\n' && previous != '\r')) {
                    line++;
                } else if (c == 0) {
                    throw FileFault.unreadable(
                            name, line, "holds binary data, not text; save the table as .xlsx or CSV");
                }
            }
            previous = c;
        }
        last = previous;
        mayChange &= all < 0x80;
    }

    double bytesPerCharacter() {
        return (double) bytesDecoded / Math.max(1, charsDecoded);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
