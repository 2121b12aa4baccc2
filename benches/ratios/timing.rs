//! Timing two pieces of work against each other.

use std::time::{Duration, Instant};

/// Many short rounds, so that some fall where nothing else is using the core.
const ROUND_LENGTH: Duration = Duration::from_millis(1);
const COMPARISON_LENGTH: Duration = Duration::from_millis(700);
const LEAST_ROUNDS: usize = 5;

/// One pass over `items` inputs.
pub struct Work<'a> {
    items: usize,
    pass: Box<dyn FnMut() + 'a>,
}

impl<'a> Work<'a> {
    pub fn new(items: usize, pass: impl FnMut() + 'a) -> Self {
        Self { items, pass: Box::new(pass) }
    }

    /// Calls `function` on each input in turn, and stores the results.
    pub fn each<A: Copy + 'a, B: 'a>(inputs: &[A], function: impl Fn(A) -> B + 'a) -> Self {
        let inputs = inputs.to_vec();
        let mut outputs: Vec<B> = inputs.iter().map(|&input| function(input)).collect();
        Self::new(inputs.len(), move || common::angles::each(&inputs, &mut outputs, &function))
    }

    fn nanoseconds_per_item(&mut self) -> f64 {
        let (start, mut items) = (Instant::now(), 0);
        while start.elapsed() < ROUND_LENGTH {
            (self.pass)();
            items += self.items;
        }
        start.elapsed().as_secs_f64() * 1e9 / items as f64
    }
}

pub fn heading(title: &str) {
    println!("\n| {title} | ns | peer | its ns | ratio, best | ratio, median |");
    println!("|---|--:|---|--:|--:|--:|");
}

/// The times of one piece of work, in nanoseconds to an item.
#[derive(Clone, Copy)]
pub struct Time {
    pub best: f64,
    pub median: f64,
}

/// Times them all in alternating rounds.
pub fn race<const N: usize>(mut works: [Work; N]) -> [Time; N] {
    let (start, mut times) = (Instant::now(), [const { Vec::new() }; N]);
    while start.elapsed() < COMPARISON_LENGTH || times[0].len() < LEAST_ROUNDS {
        for (work, times) in works.iter_mut().zip(&mut times) {
            times.push(work.nanoseconds_per_item());
        }
    }
    times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        Time { best: times[0], median: times[times.len() / 2] }
    })
}

/// Prints the best time of each, and how many times faster `ours` is by best times and by medians.
pub fn compare(name: &str, ours: Work, peer_name: &str, peer: Work) {
    if std::env::var("ROWS").is_ok_and(|wanted| !name.contains(&wanted)) {
        return;
    }
    let [ours, peer] = race([ours, peer]);
    let (best, median) = (peer.best / ours.best, peer.median / ours.median);
    let (our_time, peer_time) = (ours.best, peer.best);
    println!("| {name} | {our_time:.2} | {peer_name} | {peer_time:.2} | {best:.2} | {median:.2} |");
}
