package bio.lode.engine.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Change.LinkKind;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.storage.DeltaFormatException.Reason;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeltaCodecTest {
    private static final GraphId G = GraphId.of("g");
    private static final GraphId H = GraphId.of("h");
    private static final NodeId A = NodeId.of("a");
    private static final NodeId B = NodeId.of("b");
    private static final Attributes RED = Attributes.of("colour", "red");
    private static final int HEADER_SIZE = 8;
    private static final Delta SAMPLE = new Delta(List.of(
            new Change.OfGraph(G, null, Attributes.NONE),
            new Change.OfNode(G, A, null, RED),
            new Change.OfNode(G, A, RED, Attributes.of("size", ValueSet.of(-3))),
            new Change.OfEdge(G, A, B, null, RED),
            new Change.OfLink(LinkKind.TYPING, G, H, true),
            new Change.OfLink(LinkKind.RELATION, H, G, true),
            new Change.OfPair(LinkKind.TYPING, G, H, A, B, true),
            new Change.OfPair(LinkKind.RELATION, H, G, B, A, true)));

    @Test
    void everyKindOfChangeComesBack() throws IOException {
        Delta notes = new Delta(List.of(
                new Change.OfLinkAttributes(LinkKind.TYPING, G, H, Attributes.NONE, RED),
                new Change.OfLinkAttributes(LinkKind.RELATION, H, G, RED, Attributes.of("colour", "blue")),
                new Change.OfIdentity(G, A, B, true)));
        for (Delta delta : List.of(SAMPLE, SAMPLE.inverse(), notes, notes.inverse(), new Delta(List.of()))) {
            assertThat(read(bytes(delta))).isEqualTo(delta);
        }
    }

    @Test
    void versionOneStaysReadable() throws IOException {
        String stored = "4c4f4445444c54010000004991b37cdf08000167080000010900010006636f6c6f7572000001000003726564"
                + "0001610119010001000473697a65000001010501010a0301000162010b000168011b03030c010301011c030103";
        assertThat(read(HexFormat.of().parseHex(stored))).isEqualTo(SAMPLE);
    }

    static Stream<ValueSet> sets() {
        Value pair = new Value.Tuple(List.of(Value.of("x"), new Value.Tuple(List.of())));
        return Stream.of(
                ValueSet.of(List.of(Value.of(Long.MIN_VALUE), Value.of(-1), Value.of(0), Value.of(Long.MAX_VALUE))),
                ValueSet.of(Stream.of(-0.0, 0.0, 1e-300, Double.NaN, Double.NEGATIVE_INFINITY)
                        .map(Value.Decimal::new)
                        .toList()),
                ValueSet.of(List.of(Value.of(true), Value.of(false), Value.of("true"), pair)),
                ValueSet.universal(),
                ValueSet.universal().difference(ValueSet.of(List.of(Value.of("a|b"), Value.of(7), pair))),
                ValueSet.interval(-5, Long.MAX_VALUE).union(ValueSet.matching("P\\d+")));
    }

    @ParameterizedTest
    @MethodSource("sets")
    void everyKindOfSetComesBack(ValueSet set) throws IOException {
        Delta delta = new Delta(List.of(new Change.OfGraph(G, null, RED.with("set", set))));
        assertThat(read(bytes(delta))).isEqualTo(delta);
    }

    @Test
    void anyStringComesBack() throws IOException {
        for (String text : List.of("", "\0", "β-catenin 🧬", "\ud800 \udfff\uffff", "long é".repeat(50_000))) {
            Delta delta = new Delta(
                    List.of(new Change.OfNode(GraphId.of(text), NodeId.of(text), null, Attributes.of(text, text))));
            assertThat(read(bytes(delta))).isEqualTo(delta);
        }
    }

    @Test
    void repeatedThingsAreWrittenOnceAndComeBackShared() throws IOException {
        Delta delta = new Delta(IntStream.range(0, 30_000)
                .<Change>mapToObj(i -> new Change.OfNode(
                        G, NodeId.of("node " + i % 300), null, Attributes.of("note", "x".repeat(400) + i % 3)))
                .toList());

        byte[] bytes = bytes(delta);
        Delta copy = read(bytes);

        assertThat(copy).isEqualTo(delta);
        assertThat(bytes.length).isLessThan(6 * 30_000);
        Change.OfNode first = (Change.OfNode) copy.changes().get(0);
        Change.OfNode later = (Change.OfNode) copy.changes().get(29_700);
        assertThat(later.node()).isSameAs(first.node());
        assertThat(later.added()).isSameAs(first.added());
    }

    @Test
    void readingStopsWhereTheDeltaEnds() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DeltaCodec.write(SAMPLE, out);
        DeltaCodec.write(SAMPLE.inverse(), out);
        InputStream in = new ByteArrayInputStream(out.toByteArray());

        assertThat(List.of(DeltaCodec.read(in), DeltaCodec.read(in))).containsExactly(SAMPLE, SAMPLE.inverse());
    }

    @Test
    void otherFormatsAndNewerVersionsAreRefused() throws IOException {
        byte[] newer = bytes(SAMPLE);
        newer[HEADER_SIZE - 1]++;

        assertRefused(newer, Reason.NEWER_VERSION);
        assertRefused("{\"changes\": []}".getBytes(UTF_8), Reason.NOT_A_DELTA);
    }

    @Test
    void everyTruncationIsNoticed() throws IOException {
        byte[] bytes = bytes(SAMPLE);
        for (int length = 0; length < bytes.length; length++) {
            assertRefused(Arrays.copyOf(bytes, length), Reason.TRUNCATED);
        }
    }

    @Test
    void everyFlippedBitIsNoticed() throws IOException {
        byte[] bytes = bytes(SAMPLE);
        for (int bit = 0; bit < 8 * bytes.length; bit++) {
            byte[] damaged = bytes.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));
            assertThatThrownBy(() -> read(damaged)).isInstanceOf(DeltaFormatException.class);
        }
    }

    @Test
    void nonsenseUnderAGoodChecksumIsRefusedWithoutAllocatingWhatItClaims() throws IOException {
        assertRefused(block(Integer.MAX_VALUE), Reason.TRUNCATED);
        assertRefused(block(1, 0, Integer.MAX_VALUE), Reason.TRUNCATED);
        assertRefused(block(-1), Reason.CORRUPT);
        assertRefused(block(1, 9), Reason.CORRUPT);
        assertRefused(block(1, 0, 0, 7), Reason.CORRUPT);
        assertRefused(block(0, 0), Reason.CORRUPT);
        assertRefused(block(1, 0, 0, Format.ADDED, 0, 1, 0, 0, 0, Format.DESCRIBED, 0), Reason.CORRUPT);
    }

    @Test
    void whatCouldNotBeReadIsNotWritten() {
        Value nested = Value.of(0);
        for (int depth = 0; depth <= Format.MAX_NESTING; depth++) {
            nested = new Value.Tuple(List.of(nested));
        }
        Delta delta = new Delta(List.of(new Change.OfGraph(G, null, Attributes.of("deep", ValueSet.of(nested)))));

        assertThatThrownBy(() -> bytes(delta)).isInstanceOf(IllegalArgumentException.class);
    }

    private static void assertRefused(byte[] bytes, Reason reason) {
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOfSatisfying(
                        DeltaFormatException.class, e -> assertThat(e.reason()).isEqualTo(reason));
    }

    private static byte[] block(long... numbers) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes(SAMPLE), 0, HEADER_SIZE);
        BlockOutput block = new BlockOutput(out);
        for (long number : numbers) {
            block.number(number);
        }
        block.finish();
        return out.toByteArray();
    }

    private static byte[] bytes(Delta delta) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DeltaCodec.write(delta, out);
        return out.toByteArray();
    }

    private static Delta read(byte[] bytes) throws IOException {
        return DeltaCodec.read(new ByteArrayInputStream(bytes));
    }
}
