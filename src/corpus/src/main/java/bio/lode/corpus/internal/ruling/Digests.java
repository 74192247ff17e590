package bio.lode.corpus.internal.ruling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;

/** Short names for texts, which no two different texts share. */
public final class Digests {
    private static final int BYTES = 18;

    private Digests() {}

    public static String of(String text) {
        return Base64.getUrlEncoder().encodeToString(Arrays.copyOf(sha256().digest(text.getBytes(UTF_8)), BYTES));
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
