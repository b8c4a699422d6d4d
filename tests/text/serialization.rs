use lasker::AnyProblem;
use lasker::prelude::*;
use lasker::report::{Format, Report};
use serde::de::DeserializeSeed;
use serde_json::{Value, from_str, from_value, json, to_value};

#[test]
fn values_survive_serde() {
    let half = Rational::new(Integer::from(3).pow(50), (-2).into()).unwrap();
    assert_eq!(to_value(&half).unwrap(), json!("-717897987691852588770249/2"));
    assert_eq!(from_value::<Rational>(to_value(&half).unwrap()).unwrap(), half);
    assert!(from_value::<Rational>(json!("1/0")).is_err());
    let order = Order::blocks([(Order::Lex, 1), (Order::Weighted(vec![2]), 1)]);
    assert_eq!(from_value::<Order>(to_value(&order).unwrap()).unwrap(), order);

    let any: AnyProblem = "ring: ZZ[x] ideal: 4x, x²".parse().unwrap();
    assert_eq!(from_value::<AnyProblem>(to_value(&any).unwrap()).unwrap(), any);
    let AnyProblem::Integers(problem) = any else { panic!() };
    assert_eq!(to_value(problem.ideal().unwrap()).unwrap(), json!(["4*x", "x^2"]));
    assert_eq!(problem.ring().deserialize(json!("4*x")).unwrap(), problem.generators().unwrap()[0]);
    let report = Report::from(&problem);
    assert_eq!(
        to_value(&report).unwrap(),
        from_str::<Value>(&report.render(Format::Json).unwrap()).unwrap()
    );
}
