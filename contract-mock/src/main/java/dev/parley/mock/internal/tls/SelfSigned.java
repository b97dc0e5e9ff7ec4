package dev.parley.mock.internal.tls;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.parley.internal.tls.Der;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;

/** Creates a certificate for localhost (RFC 5280 section 4.1). The JDK has no public API for this. */
final class SelfSigned {
    private static final int INTEGER = 0x02;
    private static final int BIT_STRING = 0x03;
    private static final int OCTET_STRING = 0x04;
    private static final int UTF8_STRING = 0x0c;
    private static final int UTC_TIME = 0x17;
    private static final int SEQUENCE = 0x30;
    private static final int SET = 0x31;
    private static final int DNS_NAME = 0x82;
    private static final int IP_ADDRESS = 0x87;
    private static final int VERSION = 0xa0;
    private static final int EXTENSIONS = 0xa3;

    private static final byte[] ECDSA_WITH_SHA256 = Der.of(SEQUENCE, hex("06082a8648ce3d040302"));
    private static final byte[] COMMON_NAME = hex("0603550403");
    private static final byte[] ALTERNATIVE_NAMES = hex("0603551d11");

    private SelfSigned() {}

    static Certificate of(KeyPair keys) throws GeneralSecurityException {
        byte[] content = content(keys, Instant.now());
        Signature signer = Signature.getInstance("SHA256withECDSA");
        signer.initSign(keys.getPrivate());
        signer.update(content);
        byte[] signed = Der.of(SEQUENCE, content, ECDSA_WITH_SHA256, Der.of(BIT_STRING, new byte[1], signer.sign()));
        return CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(signed));
    }

    private static byte[] content(KeyPair keys, Instant now) {
        byte[] name = Der.of(
                SEQUENCE,
                Der.of(SET, Der.of(SEQUENCE, COMMON_NAME, Der.of(UTF8_STRING, "Parley mock".getBytes(US_ASCII)))));
        byte[] hosts = Der.of(
                SEQUENCE,
                Der.of(DNS_NAME, "localhost".getBytes(US_ASCII)),
                Der.of(IP_ADDRESS, hex("7f000001")),
                Der.of(IP_ADDRESS, hex("00".repeat(15) + "01")));
        return Der.of(
                SEQUENCE,
                Der.of(VERSION, Der.of(INTEGER, hex("02"))),
                Der.of(INTEGER, BigInteger.valueOf(now.toEpochMilli()).toByteArray()),
                ECDSA_WITH_SHA256,
                name,
                Der.of(SEQUENCE, time(now.minus(Duration.ofDays(1))), time(now.plus(Duration.ofDays(30)))),
                name,
                keys.getPublic().getEncoded(),
                Der.of(EXTENSIONS, Der.of(SEQUENCE, Der.of(SEQUENCE, ALTERNATIVE_NAMES, Der.of(OCTET_STRING, hosts)))));
    }

    private static byte[] time(Instant instant) {
        return Der.of(
                UTC_TIME,
                DateTimeFormatter.ofPattern("yyMMddHHmmss'Z'", Locale.ROOT)
                        .withZone(ZoneOffset.UTC)
                        .format(instant)
                        .getBytes(US_ASCII));
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }
}
