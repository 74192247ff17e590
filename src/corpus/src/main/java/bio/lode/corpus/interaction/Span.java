package bio.lode.corpus.interaction;

/** A stretch of a protein's sequence. Positions count from 1, and both ends belong to it. */
public record Span(int start, int end) {
    /** Above the length of any known protein; titin has about 36,000 residues. */
    public static final int LAST_POSITION = 100_000;

    public Span {
        requirePosition(start);
        requirePosition(end);
        if (start > end) {
            throw new KnowledgeException("the start %d lies after the end %d".formatted(start, end));
        }
    }

    static void requirePosition(int position) {
        if (position < 1 || position > LAST_POSITION) {
            throw new KnowledgeException("the position " + position + " is not between 1 and " + LAST_POSITION);
        }
    }

    public int length() {
        return end - start + 1;
    }

    public boolean contains(int position) {
        return start <= position && position <= end;
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    /** The share of the two spans' joint extent that lies in both: 0 if they are apart, 1 if they are equal. */
    public double overlap(Span other) {
        int shared = Math.min(end, other.end) - Math.max(start, other.start) + 1;
        int joint = Math.max(end, other.end) - Math.min(start, other.start) + 1;
        return Math.max(0, shared) / (double) joint;
    }

    @Override
    public String toString() {
        return start + "-" + end;
    }
}
