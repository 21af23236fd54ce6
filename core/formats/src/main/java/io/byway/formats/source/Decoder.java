package io.byway.formats.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Bytes as people save them, to text with {@code \n} line ends. */
final class Decoder {
    private static final int SAMPLE = 400;
    private static final Pattern MARKS = Pattern.compile("\\ufeff(?<![^\\n\\r\\ufeff].)");
    private static final char REPLACEMENT = 0xfffd;
    private static final Pattern JSON = Pattern.compile("\\s*[{\\[]");
    private static final Pattern XML_ENCODING = Pattern.compile("^\\s*<\\?xml[^>]*encoding=[\"'](\\w[\\w.-]*)");

    private Decoder() {}

    static String decode(byte[] content, Remarks remarks) {
        byte[] bytes = startsWith(content, 0x1f, 0x8b) ? gunzip(content) : content;
        if (bytes.length > Limits.BYTES) {
            throw new BadInputException("larger than " + (Limits.BYTES >> 20) + " MiB, which is the limit");
        }
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            throw new BadInputException("this is a zip archive or a spreadsheet; unpack it, or save it as CSV");
        }
        if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInputException(
                    "this is an .xls file, or a workbook with a password; save it as plain .xlsx or CSV");
        }
        Charset wide = wideCharset(bytes);
        String text = wide == null ? narrowText(bytes, remarks) : wideText(bytes, wide);
        // Joined files have a byte-order mark at each seam; DOS tools end a file with Ctrl-Z.
        text = (text.indexOf(0xfeff) < 0 ? text : MARKS.matcher(text).replaceAll("")).replace("\u001a", "");
        if (text.substring(0, Math.min(SAMPLE, text.length())).indexOf('\0') >= 0) {
            throw new BadInputException("this is a binary file, not text");
        }
        // macOS may spell an accent as two characters. JSON is exempt, since what is stored must come back as it was.
        if (!JSON.matcher(text).lookingAt()) {
            text = Normalizer.normalize(text, Normalizer.Form.NFC);
        }
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static byte[] gunzip(byte[] content) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content))) {
            return in.readNBytes(Limits.BYTES + 1);
        } catch (IOException damaged) {
            throw new BadInputException("the gzip data is damaged or cut short", damaged);
        }
    }

    /** UTF-16 or UTF-32, by the byte-order mark or else by where the zero bytes fall. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (startsWith(bytes, 0xff, 0xfe) || (zeros[1] > pairs / 2 && zeros[0] <= pairs / 8)) {
            return UTF_16LE;
        }
        return startsWith(bytes, 0xfe, 0xff) || (zeros[0] > pairs / 2 && zeros[1] <= pairs / 8) ? UTF_16BE : null;
    }

    private static String wideText(byte[] bytes, Charset charset) {
        String text = strictly(bytes, charset);
        if (text == null) {
            throw new BadInputException("the " + charset + " text is damaged or cut short");
        }
        return text;
    }

    private static String narrowText(byte[] bytes, Remarks remarks) {
        String text = strictly(bytes, UTF_8);
        if (text != null) {
            return text;
        }
        Matcher declared = XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1));
        if (declared.find() && Charset.isSupported(declared.group(1))) {
            text = strictly(bytes, Charset.forName(declared.group(1)));
            if (text != null) {
                return text;
            }
        }
        refuseDamagedUtf8(bytes);
        remarks.note("not UTF-8, so read as Windows-1252; if names look wrong, save the file as UTF-8");
        return new String(bytes, Charset.forName("windows-1252"));
    }

    /** Reading UTF-8 as Windows-1252 because of one stray byte would garble every other accented name. */
    private static void refuseDamagedUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long damaged = text.chars().filter(c -> c == REPLACEMENT).count();
        long sound = text.chars().filter(c -> c > 0x7f).count() - damaged;
        if (sound >= damaged || startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            long line = text.substring(0, text.indexOf(REPLACEMENT) + 1).lines().count();
            throw new BadInputException(
                    "line " + line + " is not UTF-8, though the rest is; save the file again as UTF-8");
        }
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException other) {
            return null;
        }
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xff) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
