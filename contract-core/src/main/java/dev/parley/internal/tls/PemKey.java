package dev.parley.internal.tls;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a private key in PEM: PKCS #8 as certbot writes it, or PKCS #1 and SEC 1 as cert-manager does. */
final class PemKey {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN (RSA |EC |)PRIVATE KEY-----([^-]*)-----END");
    private static final int SEQUENCE = 0x30;
    private static final int OCTETS = 0x04;
    private static final byte[] VERSION_0 = {0x02, 0x01, 0x00};

    private PemKey() {}

    /** Reads the private key in a file, and checks that it belongs to {@code publicKey}. */
    static PrivateKey in(StoreFile file, PublicKey wanted) {
        String text = file.text().orElse("");
        if (text.contains("BEGIN ENCRYPTED PRIVATE KEY") || text.contains("Proc-Type: 4,ENCRYPTED")) {
            throw file.flaw("its key is encrypted. Decrypt it: openssl pkey -in KEY -out plain.key");
        }
        Matcher block = BLOCK.matcher(text);
        if (!block.find()) {
            throw file.flaw(
                    "it has no whole block that starts with -----BEGIN PRIVATE KEY. Name the file with the key");
        }
        try {
            byte[] bytes = Base64.getMimeDecoder().decode(block.group(2));
            PrivateKey key = KeyFactory.getInstance(wanted.getAlgorithm())
                    .generatePrivate(
                            new PKCS8EncodedKeySpec(block.group(1).isEmpty() ? bytes : wrapped(bytes, wanted)));
            if (arePair(key, wanted)) {
                return key;
            }
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw file.flaw(
                    "its key is damaged, or is not the first certificate's. Name the key that was made with it");
        }
        throw file.flaw("its key is not the first certificate's. Name the key that was made with it");
    }

    /**
     * PKCS #8 is a raw key plus its algorithm identifier (RFC 5208 §5), which is also the start of the public key (RFC
     * 5280 §4.1).
     */
    private static byte[] wrapped(byte[] bare, PublicKey wanted) {
        byte[] info = wanted.getEncoded();
        int start = 2 + (info[1] < 0 ? info[1] & 0x7f : 0);
        byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + info[start + 1]);
        return Der.of(SEQUENCE, VERSION_0, algorithm, Der.of(OCTETS, bare));
    }

    /** Without this check, a wrong key would be noticed only when handshakes fail. */
    private static boolean arePair(PrivateKey key, PublicKey wanted) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (wanted.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> wanted.getAlgorithm();
                });
        signature.initSign(key);
        signature.update(wanted.getEncoded());
        byte[] signed = signature.sign();
        signature.initVerify(wanted);
        signature.update(wanted.getEncoded());
        return signature.verify(signed);
    }
}
