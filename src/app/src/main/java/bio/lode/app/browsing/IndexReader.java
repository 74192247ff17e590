package bio.lode.app.browsing;

import bio.lode.corpus.internal.index.CorpusIndex;
import java.util.function.Function;

/** Asks the index of one branch, as that is at the time of asking. */
public interface IndexReader {
    <T> T ask(Function<CorpusIndex, T> question);
}
