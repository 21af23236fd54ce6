package io.byway.formats.sheet;

import io.byway.formats.source.Limits;
import io.byway.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The XML parts of a zip archive. All that is unpacked, or made from it, counts against one file's size limit. */
final class Archive implements AutoCloseable {
    /** Is shown each start tag, and may read on to the element's end. */
    interface Visitor {
        void element(XMLStreamReader xml) throws XMLStreamException;
    }

    private final ZipFile zip;
    private long unpacked;
    private long made;

    Archive(byte[] content) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
    }

    boolean has(String part) {
        return zip.getEntry(part) != null;
    }

    /** Walks through a part, if the archive has it. No DTD is processed. */
    void visit(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(text(unpack(entry)));
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                visitor.element(xml);
            }
        }
    }

    /** Shared strings and merged cells can make far more text than the archive holds. */
    void made(long characters) {
        made += characters;
        requireWithinLimit(made);
    }

    private byte[] unpack(ZipArchiveEntry entry) throws IOException {
        requireWithinLimit(unpacked + entry.getSize());
        try (InputStream in = zip.getInputStream(entry)) {
            // The size in the directory is only a claim.
            byte[] bytes = in.readNBytes((int) (Limits.BYTES - unpacked + 1));
            unpacked += bytes.length;
            requireWithinLimit(unpacked);
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("wrong checksum of " + entry.getName());
            }
            return bytes;
        }
    }

    /** Given bytes, the JDK's parser would print its complaints about their encoding on standard error. */
    private static Reader text(byte[] bytes) {
        int first = bytes.length < 3 ? 0 : bytes[0] & 0xff;
        int mark = first == 0xef ? 3 : 0;
        return new InputStreamReader(
                new ByteArrayInputStream(bytes, mark, bytes.length - mark),
                first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    private static void requireWithinLimit(long size) {
        if (size > Limits.BYTES) {
            throw new BadInputException(
                    "larger than " + (Limits.BYTES >> 20) + " MiB when unpacked, which is the limit");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
