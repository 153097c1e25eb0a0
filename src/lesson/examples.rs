//! The Examples menu. Each example is a link, and is there to make one point.

pub struct Example {
    pub title: &'static str,
    pub point: &'static str,
    pub link: &'static str,
}

pub const OPENING_TEXT: &str = "go go gophers";
pub const OPENING_TABLE: &str = "a:45, b:13, c:12, d:16, e:9, f:5";
pub const OPENING_CODES: &str = "E=0, T=10, A=110, N=111";

/// The classic lesson on why no code may be the start of another.
pub const AMBIGUOUS_CODE: &str =
    "table=a:1,+b:1,+c:1,+d:1&view=check&answer=a=00%0Ab=01%0Ac=0%0Ad=1&bits=0001";

const fn example(title: &'static str, point: &'static str, link: &'static str) -> Example {
    Example { title, point, link }
}

pub const TEXTS: [Example; 6] = [
    example("go go gophers", "Ties, so more than one right answer", "text=go+go+gophers"),
    example("mississippi", "Common letters get short codes", "text=mississippi"),
    example("abcdefgh", "Equal weights: no gain over a fixed length", "text=abcdefgh"),
    example("abccdddeeeeeffffffff", "Fibonacci counts make a lopsided tree", "text=abccdddeeeeeffffffff"),
    example("すもももももももものうち", "Another script", "text=すもももももももものうち"),
    example(
        "The quick brown fox…",
        "A whole sentence with every letter",
        "text=The+quick+brown+fox+jumps+over+the+lazy+dog.",
    ),
];

pub const CODES: [Example; 2] = [
    example(
        "Decode 1011011100",
        "Follow the bits down the tree",
        "codes=E=0,+T=10,+A=110,+N=111&bits=1011011100",
    ),
    example("Room for one more", "Which is the shortest code still free?", "codes=A=00,+B=010,+C=11,+D=100"),
];

pub const FROM_BOOKS: [Example; 5] = [
    example("CLRS, section 16.3", "Six weights, 224 bits", "table=a:45,+b:13,+c:12,+d:16,+e:9,+f:5"),
    example("Sedgewick and Wayne", "ABRACADABRA! with Java’s heap", "text=ABRACADABRA!&ties=java"),
    example("Wikipedia", "Five probabilities", "table=a:0.10,+b:0.15,+c:0.30,+d:0.16,+e:0.29"),
    example(
        "Huffman’s paper of 1952",
        "Thirteen messages, 3.42 bits each",
        "table=m01:0.20,+m02:0.18,+m03:0.10,+m04:0.10,+m05:0.10,+m06:0.06,+m07:0.06,+m08:0.04,+m09:0.04,+m10:0.04,+m11:0.04,+m12:0.03,+m13:0.01",
    ),
    example("Two trees at once", "Growing a single chain would cost more", "table=a:4,+b:5,+c:6,+d:7"),
];
