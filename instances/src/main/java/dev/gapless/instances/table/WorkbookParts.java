package dev.gapless.instances.table;

import dev.gapless.instances.source.Place;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Looks through a workbook's parts before the library does, which would take whatever memory they ask for. */
final class WorkbookParts {
    private static final int MOST_UNPACKED_MEGABYTES = 64;
    private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?[0-9]{1,7}");

    private final Place file;
    private final WorkbookSettings settings;
    private long room = (long) MOST_UNPACKED_MEGABYTES << 20;

    WorkbookParts(Place file, WorkbookSettings settings) {
        this.settings = settings;
        this.file = file;
    }

    /** The names of the parts, if they are within the limits. */
    List<String> check(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            for (ZipArchiveEntry entry : entries) {
                if (entry.getMethod() != ZipArchiveEntry.DEFLATED && entry.getMethod() != ZipArchiveEntry.STORED) {
                    throw new IOException("unsupported compression");
                }
                try (InputStream part = zip.getInputStream(entry)) {
                    countBytes(part);
                }
            }
            XMLInputFactory xml = XMLInputFactory.newFactory();
            xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            for (ZipArchiveEntry entry : entries) {
                try (InputStream part = zip.getInputStream(entry)) {
                    checkCells(entry.getName(), xml.createXMLStreamReader(part));
                } catch (XMLStreamException notXml) {
                    // A picture, or damage at which the library will stop too.
                }
            }
            return entries.stream().map(ZipArchiveEntry::getName).toList();
        }
    }

    /** Counts real bytes, as the sizes that an archive states may be false. */
    private void countBytes(InputStream part) throws IOException {
        byte[] buffer = new byte[1 << 13];
        for (int read = part.read(buffer); read > 0; read = part.read(buffer)) {
            room -= read;
            if (room < 0) {
                throw file.error("the workbook is too large; expected at most " + MOST_UNPACKED_MEGABYTES
                        + " MB unpacked. Save the sheet as CSV.");
            }
        }
    }

    /** The library pads a row up to each cell's column, however far out that is. */
    private void checkCells(String name, XMLStreamReader part) throws XMLStreamException, IOException {
        long cells = 0;
        while (part.hasNext()) {
            String element = part.next() == XMLStreamConstants.START_ELEMENT ? part.getLocalName() : "";
            if (element.equals("c") || element.equals("si")) {
                TableRow.requireRoom(file, 0, ++cells);
                for (int index = 0; index < part.getAttributeCount(); index++) {
                    if (part.getAttributeLocalName(index).equals("r")
                            && !CELL_ADDRESS
                                    .matcher(part.getAttributeValue(index))
                                    .matches()) {
                        throw new IOException("a cell lies outside the sheet");
                    }
                }
            } else if (!element.isEmpty()) {
                settings.observe(name, part);
            }
        }
    }
}
