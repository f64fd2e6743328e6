import { expect } from 'vitest';
import { zipOf } from '../../../src/io/archives/jar-writer.js';
import { compile, entriesOf, jarWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { remap, tiny } from '../../support/programs.js';
import { once } from '../../support/project.js';

const test = testWith('jdk');
const annotation = (name, elements = '') => {
  const path = `org/spongepowered/asm/mixin/${name}`;
  const [, folder, simple] = /(.*)\/(.*)/.exec(path);
  return { [`${path}.java`]: `package ${folder.replaceAll('/', '.')}; public @interface ${simple} { ${elements} }` };
};
const game = once(() =>
  compile({
    'g/Base.java': 'package g; public class Base { public void tick() {} }',
    'g/Cart.java':
      'package g; public class Cart extends Base { int speed; public void tick() {} void push(int force) {} void stays() {} }',
    'kotlin/Metadata.java': 'package kotlin; public @interface Metadata { String[] d2(); }',
    ...annotation('Mixin', 'Class<?>[] value() default {}; String[] targets() default {};'),
    ...annotation('Shadow', 'String prefix() default "shadow$";'),
    ...annotation('Overwrite'),
    ...annotation('Unique'),
    ...annotation('gen/Accessor', 'String value() default "";'),
    ...annotation('gen/Invoker', 'String value() default "";'),
    ...annotation('injection/At', 'String target();'),
    ...annotation('injection/Inject', 'String[] method(); At[] at() default {};'),
  }),
);
const NAMES = tiny('c g/Base g/Base', ' m ()V tick step', 'c g/Cart g/Wagon', ' f I speed pace', ' m (I)V push shove');
const ON_CART = '@Mixin(g.Cart.class) abstract class';
const CART = 'g.Cart (now g.Wagon)';
const PUSH = 'push (now shove)';
const SPEED = 'speed (now pace)';

/** Each class has the names that the warning about it lists, or none. */
const CLASSES = {
  Shadows: [
    `${ON_CART} Shadows { @Shadow int speed; @Shadow abstract void shadow$push(int force); @Shadow abstract void stays(); }`,
    `${SPEED} and ${PUSH}`,
  ],
  Overwrites: [`${ON_CART} Overwrites { @Overwrite public void tick() {} }`, 'tick (now step)'],
  Follows: [`${ON_CART} Follows extends g.Base { @Overwrite public void tick() {} }`],
  Own: [`${ON_CART} Own { @Unique int speed; @Unique void push(int force) {} }`],
  Accessors: [
    `${ON_CART} Accessors { @Accessor abstract int getSpeed(); @Invoker("push") abstract void go(int force); }`,
    `${SPEED} and ${PUSH}`,
  ],
  Injects: [`${ON_CART} Injects { @Inject(method = {"stays", "push*"}) private void on() {} }`, PUSH],
  Points: [
    `${ON_CART} Points { @Inject(method = "<init>", at = @At(target = "Lg/Cart;speed:I")) private void on() {} }`,
    `${CART} and ${SPEED}`,
  ],
  Named: ['@Mixin(targets = "g.Cart") abstract class Named { @Shadow int speed; }', `${CART} and ${SPEED}`],
  Translated: [`${ON_CART} Translated { @Inject(method = "push") private void on() {} }`],
  Reflects: [
    'class Reflects { void run() throws Exception { g.Cart.class.getDeclaredMethod("push", int.class); Class.forName("g.Cart").getField("speed"); } }',
    `${PUSH}, ${CART} and ${SPEED}`,
  ],
  Prints: [
    'class Prints { void run(String name) throws Exception { Class.forName(name); System.out.println("g.Cart"); } }',
  ],
  Native: ['class Native extends g.Base { public native void tick(); }', 'tick (now step)'],
  Kotlin: ['@kotlin.Metadata(d2 = {"Lg/Cart;", "()V"}) class Kotlin {}', CART],
};
const RESOURCES = {
  'mod.accesswidener': ['accessWidener v2 official\naccessible method g/Cart push (I)V\n', `${CART} and ${PUSH}`],
  'new.accesswidener': ['accessWidener v2 named\naccessible method g/Wagon shove (I)V\n'],
  'META-INF/accesstransformer.cfg': ['public g.Cart speed\n', `${CART} and ${SPEED}`],
  'old-refmap.json': ['{"mappings": {"Own": {"roll": "push(I)V"}}}', PUSH],
  'new-refmap.json': ['{"mappings": {"Translated": {"push": "Lg/Wagon;shove(I)V"}}}'],
  'mod.mixins.json': ['{"package": "g", "client": ["Cart"]}', CART],
  'sound.mixins.json': ['{"package": "mod", "mixins": ["Own"]}'],
  'broken-refmap.json': ['{"mappings": [null, 1'],
  'fabric.mod.json': ['{"entrypoints": {"main": ["g.Base::tick"]}}', 'tick (now step)'],
  'assets/lang.json': ['{"g.Cart": "A cart"}'],
};
const IMPORTS = ['', '.gen', '.injection'].map((name) => `import org.spongepowered.asm.mixin${name}.*;`).join('');
const mod = once(() =>
  entriesOf(
    compile(
      {
        'All.java':
          IMPORTS +
          Object.values(CLASSES)
            .map(([source]) => source)
            .join('\n'),
      },
      '-cp',
      game(),
    ),
  ),
);

async function keptNamesIn(entries) {
  const { diagnostics } = await remap(jarWith(entries), NAMES, { classpath: [game()] });
  const kept = diagnostics.filter(({ severity, code }) => severity === 'warning' && code === 'kept-name');
  return Object.fromEntries(
    kept.map(({ file, message }) => [file.replace(/.*?!\/|\.class$/g, ''), /: (.*)\.$/.exec(message)[1]]),
  );
}

test('each file with an old name that matters gets a warning, and no other does', async () => {
  const resources = Object.fromEntries(Object.entries(RESOURCES).map(([path, [text]]) => [path, text]));
  const wanted = Object.entries({ ...CLASSES, ...RESOURCES }).flatMap(([name, [, names]]) =>
    names ? [[name, names]] : [],
  );
  expect(await keptNamesIn({ ...mod(), ...resources })).toEqual(Object.fromEntries(wanted));
});

test('a Mixin that names its target only in a string shows the namespace', async () => {
  expect(await keptNamesIn({ 'Named.class': mod()['Named.class'] })).toEqual({ Named: CLASSES.Named[1] });
});

test('a nested jar is looked into, and so is a jar that is only copied', async () => {
  const inner = zipOf({ 'Overwrites.class': mod()['Overwrites.class'] });
  const kept = await keptNamesIn({ 'META-INF/jars/a.jar': inner, 'lib/b.jar': inner, 'lib/c.jar': zipOf({}) });
  expect(kept).toEqual({ Overwrites: 'tick (now step)', 'lib/b.jar': CART });
});
