use algebra_core::{Cancellation, Error, Integers, Options, Rationals, Ring, Rng};

use crate::{Order, PolynomialRing};

fn read(names: &str, text: &str) -> String {
    let ring = PolynomialRing::new(Rationals, names.split(' ')).unwrap();
    ring.parse_list(text).map_or_else(|error| error.to_string(), |list| format!("{list:?}"))
}

#[test]
fn spellings_have_their_value() {
    for (names, text, value) in [
        ("x y", "x**2 − 2·x·y + y²", "[x^2 - 2*x*y + y^2]"),
        ("x y", "2x y, (x+1)(x−1), x(y+1), 3xy^2", "[2*x*y, x^2 - 1, x*y + x, 3*x*y^2]"),
        ("x y", "x2y3 - 1/2x10", "[-1/2*x^10 + x^2*y^3]"),
        ("x_1 x(1) α x(1,2)", "x_1 x(1)^2 α x(1,2)", "[x_1*x(1)^2*α*x(1,2)]"),
        (
            "x",
            "0.25x + .5, 1e-2, 2.5E3, 2^-1, x^{2}/2^2",
            "[1/4*x + 1/2, 1/100, 2500, 1/2, 1/4*x^2]",
        ),
        ("e x", "2e-3, 2e3", "[2*e - 3, 2*e^3]"),
        ("x y", "x^2 = -y + (1 - x); x*-y == 0;", "[x^2 + x + y - 1, -x*y]"),
        ("x y", "-x^2, -(-x)^3, x - -y, (x-x)^0, 0^0", "[-x^2, x^3, x + y, 1, 1]"),
        ("x y", "⟨x, y⟩", "[x, y]"),
        ("x y", "ideal(x + y);", "[x + y]"),
        ("x y", "(x + 1)*(y), (y)", "[x*y + y, y]"),
        ("x y", "[x # one\r\n\r\n (y) -\n 1]", "[x, y - 1]"),
        ("x y", "x\n - y,\n y\n * x", "[x - y, x*y]"),
        ("x y", "x\n + y", "[x + y]"),
        ("x y", " () ", "[]"),
    ] {
        assert_eq!(read(names, text), value, "{text}");
    }
}

#[test]
fn faults_have_a_place_and_a_cause() {
    for (text, message) in [
        ("x + z", "line 1, column 5: `z` is not declared; add `z`"),
        ("x1", "line 1, column 1: `x1` is not declared"),
        ("x(2)", "line 1, column 1: `x(2)` is not declared"),
        ("X", "line 1, column 1: `X` is not declared; write `x`"),
        ("x\r\n-y", "line 2, column 1: this line may be a new generator"),
        ("x, y\nx", "line 2, column 1: this line may be a new generator"),
        ("x\ny\n+x", "line 3, column 1: this line may be a new generator"),
        ("1 000", "line 1, column 3: expected an operator, but found `000`"),
        ("x^2^3", "line 1, column 4: a power of a power is ambiguous"),
        ("x^0.5", "line 1, column 2: an exponent must be a whole number"),
        ("1/x", "line 1, column 3: `x` puts a variable in a denominator"),
        ("x/(y-y)", "line 1, column 3: `(y-y)` divides by zero"),
        ("x/2(3)", "line 1, column 4: this may or may not be in the denominator"),
        ("x*(y, x", "line 1, column 3: this `(` is not closed"),
        ("x,,y", "line 1, column 3: expected a number"),
        ("x +\n", "line 1, column 4: expected a number"),
        ("x = y = 1", "line 1, column 7: expected an operator"),
    ] {
        let found = read("x y", text);
        assert!(found.starts_with(message), "{text}: {found}");
    }
    let ring = PolynomialRing::new(Integers, ["x"]).unwrap();
    assert_eq!(ring.parse("2.0x/(-1)").unwrap().to_string(), "-2*x");
    for text in ["1/2", "0.5", "2^-1"] {
        assert!(
            matches!(ring.parse(text), Err(Error::Parse(e)) if e.cause().contains("not a unit"))
        );
    }
}

#[test]
fn excess_is_refused_and_large_input_is_not() {
    let ring = PolynomialRing::new(Integers, ["x", "y", "z", "w"]).unwrap();
    let nested = |depth| "(".repeat(depth) + "x" + &")".repeat(depth);
    let excessive = [
        "(x+y+z+w)^100000",
        "((x+y+z+w)^100)^100",
        "(x+1)^999*(y+1)^999*(z+1)^999",
        "9^999999999",
        "1e999999999",
        "x^2147483648",
        "x^2147483647*y",
        "(x^65536)^65536",
    ];
    for text in excessive.map(String::from).into_iter().chain([nested(1_000_000)]) {
        assert!(matches!(ring.parse(&text), Err(Error::Limit(_))), "{text:.40}");
    }
    assert_eq!(ring.parse(&nested(10_000)), Ok(ring.variable(0)));
    assert_eq!(ring.parse("x^2147483647").unwrap().degree(), crate::MAX_DEGREE);
    assert_eq!(ring.parse("(x+y+z+w)^30").unwrap().term_count(), 5456);
    assert_eq!(ring.parse(&format!("1{}", "0".repeat(9000))), ring.parse("10^9000"));

    let stop = Cancellation::new();
    stop.cancel();
    assert_eq!(
        Options::new().with_cancellation(stop).run(|| ring.parse("x")),
        Err(Error::Cancelled)
    );
}

#[test]
fn texts_agree_with_arithmetic_in_every_order() {
    let mut rng = Rng::new(1);
    let blocks = Order::Blocks(vec![(Order::GrevLex, vec![2, 0]), (Order::Lex, vec![1])]);
    for order in [Order::GrevLex, Order::Lex, Order::DegLex, Order::Weighted(vec![3, 1, 2]), blocks]
    {
        let ring =
            PolynomialRing::new(Rationals, ["x", "y", "z"]).unwrap().with_order(order).unwrap();
        for n in 0..40 {
            let [f, g] = [(); 2].map(|()| ring.random_element(&mut rng));
            let value = f.pow(n % 7) * &g - &f;
            assert_eq!(ring.parse(&format!("({f})^{}({g}) = {f}", n % 7)).as_ref(), Ok(&value));
            assert_eq!(ring.parse(&value.to_string()), Ok(value));
        }
    }
}
