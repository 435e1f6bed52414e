import { Module } from '@nestjs/common';
import { CredentialController } from './credential.controller.ts';
import { EmbeddedBus } from './embedded-bus.ts';

@Module({ controllers: [CredentialController], providers: [EmbeddedBus] })
export class PlatformModule {}
