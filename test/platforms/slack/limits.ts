// Block Kit's documented limits.
import { Findings } from '../stand-in.ts';

function checkBlock(found: Findings, block) {
  const plain = (name: string, text, most: number) => {
    found.require(text?.type === 'plain_text', `${name} is not plain text`);
    found.length(name, text?.text, 1, most);
  };
  if (block.type === 'rich_text') {
    found.length('rich text', block.elements, 1, 50);
    for (const element of block.elements) {
      found.require(
        ['rich_text_section', 'rich_text_preformatted'].includes(element.type),
        `${element.type} is unknown`,
      );
      found.length('a section', element.elements, 1, 2000);
      for (const run of element.elements) {
        found.require(run.type === 'text', `a ${run.type} element could ping or link`);
        found.length('a run of text', run.text, 1, 3000);
      }
    }
  } else if (block.type === 'actions') {
    found.length('actions', block.elements, 1, 25);
    found.require(
      new Set(block.elements.map((button) => button.action_id)).size === block.elements.length,
      'an action_id is repeated',
    );
    for (const button of block.elements) {
      found.keys('a button', button, 'type action_id value text style');
      plain('a button', button.text, 75);
      found.length('action_id', button.action_id, 1, 255);
      found.length('value', button.value, 0, 2000);
    }
  } else if (block.type === 'context') {
    found.length('context', block.elements, 1, 10);
    for (const element of block.elements) plain('context', element, 3000);
  } else if (block.type === 'image') found.length('alt_text', block.alt_text, 1, 2000);
  else if (block.type === 'section') plain('a section', block.text, 3000);
  else if (block.type === 'input') plain('a label', block.label, 2000);
  else found.require(false, `${block.type} is not a block`);
}

export function messageFaults({ text, blocks }): string[] {
  const found = new Findings();
  found.length('text', text, 1, 4000);
  found.require(!/[<>]|&(?!amp;|lt;|gt;)/.test(text), 'the text has a control character that is not encoded');
  if (blocks) found.length('blocks', blocks, 1, 50);
  for (const block of blocks ?? []) checkBlock(found, block);
  return found.list;
}

export function viewFaults(view): string[] {
  const found = new Findings();
  found.length('title', view.title.text, 1, 24);
  found.length('submit', view.submit?.text, 1, 24);
  found.length('private_metadata', view.private_metadata, 0, 3000);
  for (const block of view.blocks) checkBlock(found, block);
  return found.list;
}

/** Blocks as a reader sees them. */
export function displayed(blocks): string {
  const lines = blocks.flatMap((block) => {
    if (block.type === 'context') return block.elements.map((element) => element.text);
    return block.type === 'rich_text'
      ? block.elements.map((element) => element.elements.map((run) => run.text).join(''))
      : [];
  });
  return lines.join('\n');
}
