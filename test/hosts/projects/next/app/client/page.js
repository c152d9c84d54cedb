'use client';
import { useEffect, useState } from 'react';
import { probe } from '../../probe.js';

export default function Page() {
  const [found, setFound] = useState();
  useEffect(() => setFound(probe()), []);
  return found && <output>{JSON.stringify(found)}</output>;
}
