package dev.parley.registry.internal.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.security.auth.x500.X500Principal;

/** A key with its chain of certificates, for 127.0.0.1. The JDK has no API that makes one, and keytool is slow. */
public record TestCertificate(String name, KeyPair keys, List<Certificate> chain) {
    public static final String PASSWORD = "drawbridge";

    private static final byte[] ECDSA_SHA256 = hex("300a06082a8648ce3d040302");
    private static final byte[] IS_AUTHORITY = hex("300f0603551d130101ff040530030101ff");
    private static final byte[] FOR_LOOPBACK = hex("300f0603551d110408300687047f000001");

    public static TestCertificate authority(String name) throws GeneralSecurityException {
        KeyPair keys = KeyPairGenerator.getInstance("EC").generateKeyPair();
        return new TestCertificate(name, keys, List.of()).sign(name, keys, IS_AUTHORITY);
    }

    public TestCertificate intermediate(String subject) throws GeneralSecurityException {
        return sign(subject, KeyPairGenerator.getInstance("EC").generateKeyPair(), IS_AUTHORITY);
    }

    public TestCertificate issue(String algorithm) throws GeneralSecurityException {
        return sign("leaf", KeyPairGenerator.getInstance(algorithm).generateKeyPair(), FOR_LOOPBACK);
    }

    public String certificates() throws GeneralSecurityException {
        StringBuilder text = new StringBuilder();
        for (Certificate certificate : chain) {
            text.append(pem("CERTIFICATE", certificate.getEncoded()));
        }
        return text.toString();
    }

    /** In PKCS #8. */
    public String key() {
        return pem("PRIVATE KEY", keys.getPrivate().getEncoded());
    }

    /** In PKCS #1 or SEC 1, which is what PKCS #8 holds after its version and its algorithm. */
    public String bareKey() {
        byte[] whole = keys.getPrivate().getEncoded();
        int algorithm = contentAt(whole, 0) + 3;
        int bare = contentAt(whole, algorithm + 2 + whole[algorithm + 1]);
        return pem(keys.getPrivate().getAlgorithm() + " PRIVATE KEY", Arrays.copyOfRange(whole, bare, whole.length));
    }

    public Path storeIn(Path file) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry(name, keys.getPrivate(), PASSWORD.toCharArray(), chain.toArray(Certificate[]::new));
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, PASSWORD.toCharArray());
        }
        return file;
    }

    /** RFC 5280 §4.1. */
    private TestCertificate sign(String subject, KeyPair its, byte[] extension) throws GeneralSecurityException {
        byte[] validity =
                der(0x30, der(0x17, "200101000000Z".getBytes(UTF_8)), der(0x18, "99991231235959Z".getBytes(UTF_8)));
        byte[] content = der(
                0x30,
                hex("a003020102020101"),
                ECDSA_SHA256,
                named(name),
                validity,
                named(subject),
                its.getPublic().getEncoded(),
                der(0xa3, der(0x30, extension)));
        Signature signature = Signature.getInstance("SHA256withECDSA");
        signature.initSign(keys.getPrivate());
        signature.update(content);
        Certificate made = CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(
                        der(0x30, content, ECDSA_SHA256, der(0x03, hex("00"), signature.sign()))));
        return new TestCertificate(
                subject, its, Stream.concat(Stream.of(made), chain.stream()).toList());
    }

    private static byte[] named(String name) {
        return new X500Principal("CN=" + name).getEncoded();
    }

    private static byte[] der(int tag, byte[]... parts) {
        String content = Stream.of(parts).map(HexFormat.of()::formatHex).collect(Collectors.joining());
        int length = content.length() / 2;
        return hex(String.format(length > 0xff ? "%02x82%04x" : length > 0x7f ? "%02x81%02x" : "%02x%02x", tag, length)
                + content);
    }

    private static int contentAt(byte[] der, int tag) {
        return tag + 2 + (der[tag + 1] < 0 ? der[tag + 1] & 0x7f : 0);
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }

    private static String pem(String label, byte[] bytes) {
        return "-----BEGIN " + label + "-----\n" + Base64.getMimeEncoder().encodeToString(bytes) + "\n-----END " + label
                + "-----\n";
    }
}
