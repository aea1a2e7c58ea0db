package dev.gapless.instances.text;

import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import java.util.List;

/**
 * The first line of a classic file.
 *
 * @param hasAverage whether a third number follows, as in .fjs; published files often have it wrong, so it is not used
 */
record Header(int jobs, int machines, boolean hasAverage) {
    static final int MOST = 1_000_000;

    static Header of(Line line) {
        int size = line.words().size();
        if (size < 2 || size > 3 || Numbers.parse(line.words().get(0)).isEmpty()) {
            throw line.error("found " + Place.quote(String.join(" ", line.words()))
                    + "; expected JSON, a table with a header row, or the numbers of jobs and"
                    + " machines that begin a job-shop or"
                    + " .fjs file.");
        }
        Cursor numbers = line.cursor();
        int jobs = numbers.whole("the number of jobs", 1, MOST);
        int machines = numbers.whole("the number of machines", 1, MOST);
        if (size == 3) {
            String average = line.words().get(2).replace(',', '.');
            line.check(() -> Numbers.decimal("the average number of machines for an operation", average));
        }
        return new Header(jobs, machines, size == 3);
    }

    /** The last job ended just before the line at {@code index}. */
    void requireEnd(List<Line> lines, int index) {
        if (index < lines.size()) {
            throw lines.get(index)
                    .error("this line is left over; expected the file to end after job " + jobs
                            + ", as its header says.");
        }
    }
}
