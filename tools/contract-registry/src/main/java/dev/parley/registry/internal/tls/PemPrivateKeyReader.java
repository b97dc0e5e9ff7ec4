package dev.parley.registry.internal.tls;

import dev.parley.internal.tls.DerEncoder;
import dev.parley.internal.tls.KeyOrCertificateFile;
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
final class PemPrivateKeyReader {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN (RSA |EC |)PRIVATE KEY-----([^-]*)-----END");
    private static final int SEQUENCE = 0x30;
    private static final int OCTETS = 0x04;
    private static final byte[] VERSION_0 = {0x02, 0x01, 0x00};

    private PemPrivateKeyReader() {}

    /** Reads the private key in a file, and checks that it belongs to {@code publicKey}. */
    static PrivateKey read(KeyOrCertificateFile file, PublicKey publicKey) {
        String text = file.text().orElse("");
        if (text.contains("BEGIN ENCRYPTED PRIVATE KEY") || text.contains("Proc-Type: 4,ENCRYPTED")) {
            throw file.error("its key is encrypted. Decrypt it: openssl pkey -in KEY -out plain.key");
        }
        Matcher block = BLOCK.matcher(text);
        if (!block.find()) {
            throw file.error(
                    "it has no whole block that starts with -----BEGIN PRIVATE KEY. Name the file with the key");
        }
        try {
            byte[] bytes = Base64.getMimeDecoder().decode(block.group(2));
            PrivateKey key = KeyFactory.getInstance(publicKey.getAlgorithm())
                    .generatePrivate(
                            new PKCS8EncodedKeySpec(block.group(1).isEmpty() ? bytes : toPkcs8(bytes, publicKey)));
            if (isKeyPair(key, publicKey)) {
                return key;
            }
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw file.error(
                    "its key is damaged, or is not the first certificate's. Name the key that was made with it");
        }
        throw file.error("its key is not the first certificate's. Name the key that was made with it");
    }

    /** PKCS #8 is a raw key plus its algorithm id (RFC 5208 §5), which also starts the public key (RFC 5280 §4.1). */
    private static byte[] toPkcs8(byte[] rawKey, PublicKey publicKey) {
        byte[] info = publicKey.getEncoded();
        int start = 2 + (info[1] < 0 ? info[1] & 0x7f : 0);
        byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + info[start + 1]);
        return DerEncoder.encode(SEQUENCE, VERSION_0, algorithm, DerEncoder.encode(OCTETS, rawKey));
    }

    /** Without this check, a wrong key would be noticed only when handshakes fail. */
    private static boolean isKeyPair(PrivateKey key, PublicKey publicKey) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (publicKey.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> publicKey.getAlgorithm();
                });
        signature.initSign(key);
        signature.update(publicKey.getEncoded());
        byte[] signed = signature.sign();
        signature.initVerify(publicKey);
        signature.update(publicKey.getEncoded());
        return signature.verify(signed);
    }
}
