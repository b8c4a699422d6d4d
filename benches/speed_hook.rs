//! What the speed hook of `examples/custom_field.rs` gains on a Gröbner basis over GF(256).

#[allow(dead_code)]
#[path = "../examples/custom_field.rs"]
mod custom_field;
mod plug_in;

fn main() -> lasker::Result<()> {
    let ratio = plug_in::ratio(custom_field::Tuned, custom_field::Gf256, 9)?;
    println!("without the hook it takes {ratio:.2} times as long");
    Ok(())
}
