import * as npRandom from "nprand/legacy";
import * as random from "nprand/python";
import * as torch from "nprand/torch";

random.seed(42);
npRandom.seed(42);
torch.manualSeed(42);

const rows = [...random.range(10)];
random.shuffle(rows);
const [train, test] = [rows.slice(0, 8), rows.slice(8)];
const noise = npRandom.normal(0, 0.1, train.length);
const latent = torch.randn(1, 4, 64, 64);

console.log("train:", ...train);
console.log("test:", ...test);
console.log("noise:", ...noise.slice(0, 3));
console.log("latent:", ...latent.shape);
console.log("first and last:", latent.data[0], latent.data.at(-1));
console.log("least and greatest:", Math.min(...latent.data), Math.max(...latent.data));
