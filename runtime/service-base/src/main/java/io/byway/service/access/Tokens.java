package io.byway.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.model.BadInputException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import org.jboss.logging.Logger;

/** The fixed bearer tokens of one role. There may be several, so that one can be replaced without an outage. */
final class Tokens {
    private static final Logger LOG = Logger.getLogger(Tokens.class);
    private static final int ADVISED_LENGTH = 16;

    private final List<byte[]> tokens;

    /** The list is separated by commas or white space; messages name it by {@code setting}. */
    Tokens(String setting, String list) {
        List<String> parsed = Arrays.stream(list.split("[,\\s]+", -1))
                .filter(token -> !token.isEmpty())
                .toList();
        if (!parsed.stream().allMatch(token -> token.matches("[!-~]+"))) {
            throw new BadInputException(setting + " holds a character that cannot be sent in a header");
        }
        if (parsed.stream().anyMatch(token -> token.length() < ADVISED_LENGTH)) {
            LOG.warnf("A token in %s is short enough to guess; 'openssl rand -hex 24' makes a good one", setting);
        }
        tokens = parsed.stream().map(token -> token.getBytes(UTF_8)).toList();
    }

    boolean isEmpty() {
        return tokens.isEmpty();
    }

    /** {@link MessageDigest#isEqual} takes a time that depends only on the length of its first argument. */
    boolean contains(String presented) {
        byte[] bytes = presented.getBytes(UTF_8);
        return tokens.stream().anyMatch(token -> MessageDigest.isEqual(bytes, token));
    }
}
