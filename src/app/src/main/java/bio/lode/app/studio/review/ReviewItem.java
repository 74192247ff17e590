package bio.lode.app.studio.review;

import static java.util.Comparator.comparing;

import bio.lode.app.report.Descriptions;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.corpus.internal.index.IndexedNugget;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Flag;
import bio.lode.corpus.review.OpenRecord;
import java.util.List;
import java.util.stream.Stream;

/** One line of the review. */
sealed interface ReviewItem {
    /** By topic. No nugget is read for them. */
    static List<ReviewItem> allIn(CorpusIndex index, List<String> rulings) {
        return Stream.<Stream<ReviewItem>>of(
                        index.proteinFlags().stream().map(one -> new FlaggedProtein(one.protein(), one.flag())),
                        index.flaggedNuggets().stream()
                                .flatMap(
                                        nugget -> nugget.flags().stream().map(flag -> new FlaggedNugget(nugget, flag))),
                        index.openRecords().stream().map(Waiting::new),
                        rulings.stream().map(Ruled::new))
                .flatMap(items -> items)
                .sorted(comparing(ReviewItem::topic))
                .toList();
    }

    ReviewTopic topic();

    String subject();

    String detail();

    record FlaggedProtein(Entity.ProtoformNode protein, Flag.OfProtein flag) implements ReviewItem {
        @Override
        public ReviewTopic topic() {
            return ReviewTopic.of(flag);
        }

        @Override
        public String subject() {
            return Descriptions.inBrief(protein);
        }

        @Override
        public String detail() {
            return flag instanceof Flag.UnusualState unusual
                            && !unusual.state().place().isEmpty()
                    ? "at " + unusual.state().place() + ", " + flag.text()
                    : flag.text();
        }
    }

    record FlaggedNugget(IndexedNugget nugget, Flag.OfNugget flag) implements ReviewItem {
        @Override
        public ReviewTopic topic() {
            return ReviewTopic.of(flag);
        }

        @Override
        public String subject() {
            return nugget.sentence();
        }

        @Override
        public String detail() {
            return flag.text();
        }
    }

    record Waiting(OpenRecord record) implements ReviewItem {
        @Override
        public ReviewTopic topic() {
            return ReviewTopic.UNPLACED;
        }

        @Override
        public String subject() {
            return record.unplaced().summary();
        }

        @Override
        public String detail() {
            return record.unplaced().cause().phrase() + " · "
                    + Descriptions.sourceOf(record.unplaced().evidence());
        }
    }

    record Ruled(String subject) implements ReviewItem {
        @Override
        public ReviewTopic topic() {
            return ReviewTopic.RULINGS;
        }

        @Override
        public String detail() {
            return "";
        }
    }
}
